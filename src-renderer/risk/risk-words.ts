import type { Estimate } from '../../src-core/simulation/estimates';
import { formatPercent, formatRounded } from '../format';

/** Only a certainty reads as 0% or 100%. */
export function formatChance(share: number): string {
  if (share > 0 && share < 0.005) return `<${formatPercent(0.01)}`;
  return share > 0.995 && share < 1 ? `>${formatPercent(0.99)}` : formatPercent(share);
}

/** Nothing for a figure that is exact. */
export const rangeOf = ({ low, high }: Estimate, write: (value: number) => string = formatRounded): string =>
  write(low) === write(high) ? '' : `${write(low)} to ${write(high)}`;

/** Of every range. */
export const CONFIDENCE = formatPercent(0.95);

export const intervalOf = (estimate: Estimate, write?: (value: number) => string): string | undefined =>
  rangeOf(estimate, write) ? `${CONFIDENCE} confidence: ${rangeOf(estimate, write)}` : undefined;

/** An order is safe if it is on time in at least this share of the runs. */
export const SAFE = 0.9;
export const toneOf = (chance: number): 'good' | 'warning' | 'bad' =>
  chance >= SAFE ? 'good' : chance >= 0.5 ? 'warning' : 'bad';
