// Simulates plans off the window's thread.
import { assessRisk } from '../../src-core/simulation/assess';
import type { Risk, RiskSettings } from '../../src-core/simulation/risk';
import type { Desk } from '../../src-core/steering/issuing';
import { serveChores } from '../components/background-worker';

const REPORTS = 50;

function risks(
  { desks, settings }: { desks: Desk[]; settings: RiskSettings },
  report: (share: number) => void,
): Risk[] {
  let reported = 0;
  return desks.map((desk, at) =>
    assessRisk(desk, settings, (own) => {
      const share = (at + own) / desks.length;
      if (share - reported >= 1 / REPORTS) report((reported = share));
    }),
  );
}

const CHORES = { risks };
export type RiskChores = typeof CHORES;

serveChores(CHORES);
