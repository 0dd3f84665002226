import { Random } from '../optimiser/random';
import { DAY } from '../plant/time';
import type { Noise } from './settings';
import type { Rate } from './station';

/** Each has a mean of 1. */
const DRAWS: Record<Noise, (random: Random) => number> = {
  none: () => 1,
  uniform: (random) => 2 * random.fraction(),
  exponential: (random) => -Math.log(random.fraction()),
};

/** A unit that is due just as its rate ends must not be lost to floating-point dust. */
const DUST = 1e-9;

/** One item's arrivals. They depend on the seed and the stream alone, so every rule meets the same ones. */
export class Supply {
  private readonly random: Random;
  private readonly draw: (random: Random) => number;
  private rate = 0;
  /** How many units have been drawn since that rate began. */
  private drawn = 0;

  constructor(
    private readonly rates: Rate[],
    noise: Noise,
    seed: number,
    stream: number,
  ) {
    this.random = new Random(seed, stream);
    this.draw = DRAWS[noise];
  }

  /** The second at which the next unit arrives; Infinity if none does. */
  next(): number {
    const { rates } = this;
    this.drawn += this.draw(this.random);
    for (; this.rate < rates.length; this.rate++) {
      const { perDay } = rates[this.rate];
      const from = Math.max(0, rates[this.rate].from);
      const until = this.rate + 1 < rates.length ? rates[this.rate + 1].from : Infinity;
      if (perDay === 0 || until <= from) continue;
      const units = (until - from) * perDay;
      if (this.drawn <= units + DUST) return Math.round((from + this.drawn / perDay) * DAY);
      this.drawn -= units;
    }
    return Infinity;
  }
}
