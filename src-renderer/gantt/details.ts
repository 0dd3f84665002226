import type { Plant } from '../../src-core/plant/model';
import { formatDue, formatDuration, formatMoment, formatPeriod, formatQuantity } from '../format';
import { describeAmount } from '../plan/order-words';
import type { PlannedOperation, PlannedOrder } from '../plan/plan-index';
import { MARK_WORDS, markOf } from '../steer/marks';
import { timeAt, type Scene } from './scene';

export type Fact = [label: string, value: string];

const known = (facts: [string, string | null | false][]): Fact[] =>
  facts.filter((fact): fact is Fact => Boolean(fact[1]));

export function operationFacts({ operation, job }: PlannedOperation, plant: Plant): Fact[] {
  const [{ origin }, mark] = [plant, markOf(plant, operation)];
  const period = (from: number, to: number, working: number): string =>
    `${formatPeriod(origin + from, origin + to)} (${formatDuration(working)})`;
  const position = job.operations.findIndex((each) => each.operation === operation) + 1;
  return known([
    ['Job', `${job.job.job}, step ${operation.step} (${position} of ${job.operations.length})`],
    ['Machine', operation.machine],
    ['State', mark && MARK_WORDS[mark]],
    ['Aid', operation.aid],
    ['Setup', operation.setupSeconds > 0 && period(operation.setupStart, operation.setupEnd, operation.setupSeconds)],
    ['Run', period(operation.start, operation.end, operation.runSeconds)],
  ]);
}

export function orderFacts({ order, done }: PlannedOrder, origin: number): Fact[] {
  return known([
    ['Customer', order.customer],
    ['Ordered', describeAmount(order.quantity, order.item.id)],
    ['Weight', order.weight !== 1 && formatQuantity(order.weight)],
    ['Due', order.due !== Infinity && formatDue(origin + order.due)],
    ['Done', formatMoment(origin + done)],
  ]);
}

export const periodInSight = (scene: Scene): string =>
  [0, scene.width].map((x) => formatMoment(scene.plan.plant.origin + timeAt(scene, x))).join(' to ');
