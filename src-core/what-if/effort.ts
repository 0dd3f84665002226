// What a comparison spends on each what-if, and on the live plant.
import { MAX_SECONDS, type SolveSettings } from '../schedule/settings';

/** In about the seconds that one search takes. */
export const EFFORTS = [3, 10, 60] as const;
export type Effort = (typeof EFFORTS)[number];
export const DEFAULT_EFFORT: Effort = 3;

const ITERATIONS_OF_SECOND = 10_000;

/** The search ends by counted work and not by the clock, so a busy computer favours no what-if. */
export const withEffort = (settings: SolveSettings, effort: Effort, threads: number): SolveSettings => ({
  ...settings,
  iterations: effort * ITERATIONS_OF_SECOND,
  seconds: MAX_SECONDS,
  threads,
});
