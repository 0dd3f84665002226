// What a search can start from.
import type { Schedule } from '../schedule/schedule';
import type { PairName } from './allocate';
import { pairKey, type Allocation } from './allocation';

const distinct = (pairs: PairName[]): PairName[] => [
  ...new Map(pairs.map(({ item, machine }) => [pairKey({ item, machine }), { item, machine }])).values(),
];

export const usedPairs = ({ exact }: Allocation): PairName[] => distinct(exact.lots);

/** Those of the jobs' first steps. */
export function pairsOfPlan({ jobs, operations }: Schedule): PairName[] {
  const machines = new Map(operations.toReversed().map(({ job, machine }) => [job, machine]));
  return distinct(jobs.map(({ job, item }) => ({ item, machine: machines.get(job)! })));
}
