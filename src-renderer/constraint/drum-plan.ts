// The drum as a plan of its own, which is what the Gantt chart draws.
import type { Analysis, DrumLine } from '../../src-core/dbr/analysis';
import type { Plant } from '../../src-core/plant/model';
import type { Operation } from '../../src-core/schedule/schedule';
import { indexPlan, type Charted, type Plan } from '../plan/plan-index';

export interface DrumPlan {
  plan: Plan<Charted>;
  lines: Map<Operation, DrumLine>;
}

/** `plant` is the one that was analysed. An order is done when what is scheduled of it ships. */
export function drumPlanOf(plant: Plant, { drum, orders }: Analysis): DrumPlan {
  const ships = new Map(orders.map((line) => [line.order, line.ships]));
  const lines = new Map<Operation, DrumLine>(
    drum.map((line, at) => [{ ...line, job: `Lot ${at + 1}`, aid: null, aidUnit: null }, line]),
  );
  const plan = indexPlan(plant, {
    orders: plant.orders.map(({ id }) => ({ done: ships.get(id) ?? 0 })),
    jobs: [...lines].map(([{ job }, { order, item, quantity }]) => ({ job, order, item, quantity, feeds: [] })),
    operations: [...lines.keys()],
  });
  return { plan: { ...plan, end: drum.reduce((latest, { end }) => Math.max(latest, end), 0) }, lines };
}
