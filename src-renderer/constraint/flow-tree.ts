// A product's BOM and routings as one tree.
import { fastestRow } from '../../src-core/dbr/routes';
import type { Item } from '../../src-core/plant/model';

export interface FlowNode {
  item: Item;
  /** For one unit of its parent. */
  quantity: number;
  steps: { number: number; center: string; minutes: number }[];
  /** Its own components are drawn at its first place in the tree. */
  isRepeat: boolean;
  components: FlowNode[];
}

export function flowOf(item: Item, quantity = 1, seen = new Set<Item>()): FlowNode {
  const isRepeat = seen.has(item) && item.draws.length > 0;
  seen.add(item);
  const steps = item.steps.map((step) => {
    const { machine, runMinutes } = fastestRow(step);
    return { number: step.number, center: machine.workCenter, minutes: runMinutes };
  });
  const components = isRepeat ? [] : item.draws.map((draw) => flowOf(draw.item, draw.quantity, seen));
  return { item, quantity, steps, isRepeat, components };
}
