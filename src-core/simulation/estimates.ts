// Figures from a sample of runs, each with its 95% confidence interval.

export interface Estimate {
  value: number;
  low: number;
  high: number;
}

type Sample = Int32Array | Float64Array;

const Z = 1.959964;
/** Student's factors for 1 to 4 degrees of freedom, where the series for the rest is too rough. */
const FEW_DEGREES = [12.706, 4.303, 3.182, 2.776];

const studentFactor = (degrees: number): number =>
  FEW_DEGREES[degrees - 1] ??
  Z + (Z ** 3 + Z) / (4 * degrees) + (5 * Z ** 5 + 16 * Z ** 3 + 3 * Z) / (96 * degrees ** 2);

export const exactly = (value: number): Estimate => ({ value, low: value, high: value });

/** The mean of values that come one by one, by Welford's method. */
export class Mean {
  private count = 0;
  private mean = 0;
  private squares = 0;

  add(value: number): void {
    const step = value - this.mean;
    this.mean += step / ++this.count;
    this.squares += step * (value - this.mean);
  }

  /** No interval reaches below `least`. */
  estimate(least = 0): Estimate {
    const { count, mean, squares } = this;
    const margin = count > 1 ? studentFactor(count - 1) * Math.sqrt(squares / (count - 1) / count) : 0;
    return { value: mean, low: Math.max(least, mean - margin), high: mean + margin };
  }
}

export function meanOfSample(values: Sample, least = 0): Estimate {
  const mean = new Mean();
  for (const value of values) mean.add(value);
  return mean.estimate(least);
}

/** Of two samples whose runs had the same luck, pair by pair. A plan in which nothing varies has only one run. */
export function meanDifference(after: Sample, before: Sample): Estimate {
  const differences = Float64Array.from(
    { length: Math.max(after.length, before.length) },
    (_, run) => after[run % after.length] - before[run % before.length],
  );
  return meanOfSample(differences, -Infinity);
}

/** With Wilson's interval, which is sound near 0 and 1 too. */
export function shareOf(hits: number, count: number): Estimate {
  const [value, pull] = [hits / count, Z ** 2 / count];
  const middle = (value + pull / 2) / (1 + pull);
  const margin = Math.sqrt(pull * value * (1 - value) + pull ** 2 / 4) / (1 + pull);
  return { value, low: hits === 0 ? 0 : middle - margin, high: hits === count ? 1 : middle + margin };
}

/** Ranks count from 1, and are rounded up, but not for floating-point dust such as that of 0.9 × 30. */
export const ranked = (sorted: Sample, rank: number): number =>
  sorted[Math.max(1, Math.min(sorted.length, Math.ceil(rank - 1e-9))) - 1];

/** The least value that is not exceeded by that share of the sample. Its interval needs no assumption on the shape. */
export function quantileOf(sorted: Sample, share: number): Estimate {
  const [rank, margin] = [share * sorted.length, Z * Math.sqrt(sorted.length * share * (1 - share))];
  return { value: ranked(sorted, rank), low: ranked(sorted, rank - margin), high: ranked(sorted, rank + margin + 1) };
}
