import { computed, shallowRef, watch, type Ref } from 'vue';
import { orderRows } from '../gantt/rows';
import { machineScene, type Scene } from '../gantt/scene';
import { viewMoves, type MovableChart } from '../gantt/view-controls';
import { AXIS_HEIGHT, fitted, limited, NEAR_DUE, type Extent, type Viewport } from '../gantt/viewport';
import type { Plan, PlannedOrder } from '../plan/plan-index';

const [ROW_HEIGHT, NAMES_WIDTH] = [24, 232];

/** The chart of one order, from its first setup to its due date. */
export function useTreeChart(
  plan: Ref<Plan>,
  order: Ref<PlannedOrder>,
  size: { width: Ref<number>; height: Ref<number> },
): MovableChart {
  const moved = shallowRef<Viewport | null>(null);
  watch(order, () => (moved.value = null));
  const rows = computed(() => orderRows({ ...plan.value, orders: [order.value] }, order.value));
  const extent = computed((): Extent => {
    const { done, order: own } = order.value;
    return {
      width: Math.max(1, size.width.value - NAMES_WIDTH),
      height: Math.max(1, size.height.value - AXIS_HEIGHT),
      rowsHeight: rows.value.length * ROW_HEIGHT,
      first: 0,
      last: own.due <= done + NEAR_DUE ? Math.max(done, own.due) : done,
    };
  });
  const whole = (): Viewport =>
    fitted({ from: 0, scale: 1, top: 0 }, extent.value, order.value.begins, extent.value.last);
  const view = computed(() => limited(moved.value ?? whole(), extent.value));
  const scene = computed((): Scene => ({
    ...machineScene(plan.value, rows.value, extent.value),
    grouping: 'order',
    rowHeight: ROW_HEIGHT,
    namesWidth: NAMES_WIDTH,
    view: view.value,
    selected: order.value,
  }));
  return { scene, ...viewMoves(view, extent, (next) => (moved.value = next)), fit: () => (moved.value = null) };
}
