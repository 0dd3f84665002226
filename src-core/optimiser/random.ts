/** Seeded, so that a search can be repeated. */
export class Random {
  private state: number;

  constructor(seed: number, stream: number) {
    this.state = (Math.imul(seed, 0x2c9277b5) ^ Math.imul(stream + 1, 0x5f356495)) >>> 0;
  }

  /** Between 0 and 1, and neither of them. */
  fraction(): number {
    this.state = (this.state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return (((mixed ^ (mixed >>> 15)) >>> 0) + 0.5) / 2 ** 32;
  }

  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }

  /** Bell-shaped around 0, with a standard deviation of 1. */
  bell(): number {
    return 2 * (this.fraction() + this.fraction() + this.fraction()) - 3;
  }
}
