// Tries remedies off the window's thread: each trial times the whole plan again.
import type { Lever } from '../../src-core/explanation/candidates';
import { findRemedies, type Remedy } from '../../src-core/explanation/remedies';
import { buildPlant } from '../../src-core/plant/build-plant';
import type { Plant } from '../../src-core/plant/model';
import type { Desk } from '../../src-core/steering/issuing';

/** Each request ends the one before. `desk` comes with the first only, since a large one is slow to send. */
export interface TrialRequest {
  id: number;
  desk?: Desk;
  order: number;
  levers: Lever[];
}

export interface TrialReport {
  id: number;
  remedies: Remedy[];
  tried: number;
  isDone: boolean;
}

let known: { desk: Desk; plant: Plant };
let latest = 0;

function work(id: number, trials: Iterator<Remedy[]>, remedies: Remedy[], tried: number): void {
  if (id !== latest) return;
  const trial = trials.next();
  const report: TrialReport = trial.done
    ? { id, remedies, tried, isDone: true }
    : { id, remedies: trial.value, tried: tried + 1, isDone: false };
  postMessage(report);
  // The pause lets a newer request in.
  if (!trial.done) setTimeout(() => work(id, trials, report.remedies, report.tried));
}

addEventListener('message', ({ data: { id, desk, order, levers } }: MessageEvent<TrialRequest>) => {
  if (desk) known = { desk, plant: buildPlant(desk.tables, desk.today) };
  latest = id;
  work(id, findRemedies(known.desk, known.plant, known.plant.orders[order], levers), [], 0);
});
