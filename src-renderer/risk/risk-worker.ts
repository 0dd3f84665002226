// Simulates a plan off the window's thread.
import { InputError } from '../../src-core/plant/problems';
import { assessRisk } from '../../src-core/simulation/assess';
import type { Risk, RiskSettings } from '../../src-core/simulation/risk';
import type { Desk } from '../../src-core/steering/issuing';

export interface RiskRequest {
  desk: Desk;
  settings: RiskSettings;
}

export type RiskReport = { progress: number } | { risk: Risk } | { problem: string };

const REPORTS = 50;
const report = (message: RiskReport): void => postMessage(message);

addEventListener('message', ({ data: { desk, settings } }: MessageEvent<RiskRequest>) => {
  let reported = 0;
  function onProgress(progress: number): void {
    if (progress - reported >= 1 / REPORTS) report({ progress: (reported = progress) });
  }
  try {
    report({ risk: assessRisk(desk, settings, onProgress) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report({ problem: error.message });
  }
});
