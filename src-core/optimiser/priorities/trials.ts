// Turns a choice for each order, of its target time and its lot sizes, into a plan and its score.
import { HORIZON } from '../../plant/time';
import { toKey } from '../../schedule/rules';
import type { Score } from '../objective';
import type { LotChoices } from './lot-choices';

export interface Trial {
  choices: LotChoices;
  // By order.
  levels: Int32Array;
  targets: Float64Array;
  /** An operation's key is its order's target less this share of the path that lies ahead of it. */
  tailShare: number;
  setupWeight: number;
  /** No job starts sooner before its order's target than this many times its path, which keeps stock low. */
  rope: number;
}

export interface Outcome extends Trial {
  score: Score;
  /** By order. */
  done: Float64Array;
  operations: number;
}

function dispatchOnRope({ choices, levels, targets, rope }: Trial): number {
  const { kernel, shop } = choices.workload;
  const release = kernel.ints('release');
  const unroped = release.slice();
  choices.sizings.forEach((own, order) => {
    const { entry } = own[levels[order]];
    for (let op = shop.opFirst[entry]; op < shop.opFirst[entry + 1]; op++) {
      release[op] = Math.max(release[op], Math.min(HORIZON / 2, targets[order] - rope * choices.tails[op]));
    }
  });
  const count = kernel.call.dispatch();
  // The rope only shapes the sequences. The aims decide how far each operation is held back.
  release.set(unroped);
  kernel.call.retime(count);
  return count;
}

/** Leaves the trial's plan in the kernel's hand. */
export function runTrial(trial: Trial): Outcome {
  const { choices, levels, targets, tailShare } = trial;
  const { workload, sizings, tails } = choices;
  const { kernel, shop } = workload;
  const [keys, dormant] = [kernel.ints('keys'), kernel.ints('dormant').fill(1)];
  for (let order = 0; order < levels.length; order++) {
    const { entry } = sizings[order][levels[order]];
    dormant[entry] = 0;
    for (let op = shop.opFirst[entry]; op < shop.opFirst[entry + 1]; op++) {
      keys[op] = toKey(targets[order] - tailShare * tails[op]);
    }
  }
  kernel.rankBy('keys', trial.setupWeight);
  const operations = trial.rope < Infinity ? dispatchOnRope(trial) : kernel.call.dispatch();
  const score = workload.settle(operations);
  const all = kernel.ints('done');
  const done = targets.map((_, order) => all[sizings[order][levels[order]].entry]);
  return { ...trial, score, done, operations };
}
