import type { Estimate } from '../../src-core/simulation/estimates';
import { formatRounded } from '../format';

/** Only a certainty reads as 0% or 100%. */
export function formatChance(share: number): string {
  if (share > 0 && share < 0.005) return '<1%';
  return share > 0.995 && share < 1 ? '>99%' : `${Math.round(100 * share)}%`;
}

/** Nothing for a figure that is exact. */
export const rangeOf = ({ low, high }: Estimate, write: (value: number) => string = formatRounded): string =>
  write(low) === write(high) ? '' : `${write(low)} to ${write(high)}`;

export const intervalOf = (estimate: Estimate, write?: (value: number) => string): string | undefined =>
  rangeOf(estimate, write) ? `95% confidence: ${rangeOf(estimate, write)}` : undefined;

/** An order is safe if it is on time in at least this share of the runs. */
export const SAFE = 0.9;
export const toneOf = (chance: number): 'good' | 'warning' | 'bad' =>
  chance >= SAFE ? 'good' : chance >= 0.5 ? 'warning' : 'bad';
