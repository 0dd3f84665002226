// What assembly/index.ts exports, as the host sees it.

export type IntColumn =
  | 'list'
  | 'mode'
  | 'machine'
  | 'unit'
  | 'setupTime'
  | 'endWork'
  | 'end'
  | 'arrives'
  | 'done'
  | 'dormant'
  | 'keys'
  | 'release'
  | 'overlaps'
  | 'isFixed'
  | 'wishes'
  | 'patience'
  | 'culprit'
  | 'workKey'
  | 'bestList'
  | 'bestMode'
  | 'bestMachine'
  | 'bestUnit';
export type FloatColumn =
  'tails' | 'factors' | 'measures' | 'openSeconds' | 'busySeconds' | 'repairSeconds' | 'queuedSeconds';
export type Scalar = 'effort' | 'bestFirst' | 'bestThen' | 'bestMakespan' | 'stalled' | 'heldCost';

/** The kernel's `Ranking` and `Measure`, by position. */
export const RANKINGS = ['keys', 'arrival', 'criticalRatio', 'tardinessCost'] as const;
export const MEASURES = ['tardiness', 'setups', 'flow', 'makespan', 'holding', 'deviation'] as const;
export type Measures = Record<(typeof MEASURES)[number], number>;

export interface KernelFunctions {
  newInts(length: number): number;
  newFloats(length: number): number;
  open(): void;
  seed(value: number): void;

  rankBy(ranking: number, perSetupSecond: number, slackSeconds: number): void;
  dispatch(): number;
  retime(count: number): void;
  setAnchors(count: number): void;
  latestStartOf(op: number): number;
  follow(patience: number, mayChangeMachine: boolean, heedsAnchors: boolean): void;
  place(op: number, previous: number, holder: number, ready: number): void;
  readyAt(op: number): number;
  setupAfter(machine: number, previous: number, op: number, mode: number): number;
  holdBack(count: number): void;
  startOf(op: number): number;
  doneOf(order: number): number;
  measure(): void;
  remeasure(): void;
  holdingCost(): number;

  beginAnnealing(): void;
  anneal(effort: number, firstHeat: number, thenHeat: number, focus: number): void;
  beginTabu(): void;
  searchTabu(effort: number, stallLimit: number, goal: number): void;

  beginBackward(): void;
  annealBackward(effort: number, heat: number): void;
  beginPulling(): void;
  pullOrder(order: number): void;
  endPulling(): number;

  beginSimulation(patience: number, taken: number): void;
  simulate(seed: number, run: number, until: number, knownFactors: number): void;
  tally(): void;
  endSimulation(): void;
}
