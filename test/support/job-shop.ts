import { Random } from '../../src-core/optimiser/random';

/** A plain shop: jobs of one unit whose steps take whole minutes, and may visit a machine twice. */
export function jobShop({ seed, jobs, machines, steps = machines, alternatives = 1, shortest = 1 }) {
  const random = new Random(seed, 0);
  const range = (count) => [...Array(count).keys()];
  return {
    machines: range(machines).map((machine) => ({ machine: `M${machine}` })),
    routings: range(jobs).flatMap((job) =>
      range(steps).flatMap((step) =>
        [...new Set(range(alternatives).map(() => random.below(machines)))].map((machine) => ({
          item: `J${job}`,
          step,
          resource: `M${machine}`,
          runMinutes: shortest + random.below(12),
        })),
      ),
    ),
    orders: range(jobs).map((job) => ({ order: `O${job}`, item: `J${job}`, quantity: 1 })),
  };
}
