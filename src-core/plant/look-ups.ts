// Finding things in a plant by what names them.
import type { Plant, Running } from './model';

/** Names an operation, a pin or a report. */
export const operationKey = ({ job, step }: { job: string; step: number }): string => `${step} ${job}`;

export const machineNumbers = ({ machines }: Plant): Map<string, number> =>
  new Map(machines.map(({ id, index }) => [id, index]));

export const runningAt = (running: readonly Running[], position: number): Running | undefined =>
  running.find(({ stepPosition }) => stepPosition === position);
