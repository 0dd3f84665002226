import { computed, type Ref } from 'vue';
import { orderRows } from '../gantt/rows';
import { useViewChart, type Content, type Size } from '../gantt/use-view-chart';
import type { MovableChart } from '../gantt/view-controls';
import { fitted, NEAR_DUE, type Extent, type Viewport } from '../gantt/viewport';
import type { Plan, PlannedOrder } from '../plan/plan-index';

const [ROW_HEIGHT, NAMES_WIDTH] = [24, 232];

/** The chart of one order, from its first setup to its due date. */
export function useTreeChart(plan: Ref<Plan>, order: Ref<PlannedOrder>, size: Size): MovableChart {
  const content = computed((): Content => {
    const { done, order: own } = order.value;
    return {
      plan: plan.value,
      grouping: 'order',
      rows: orderRows({ ...plan.value, orders: [order.value] }, order.value),
      rowHeight: ROW_HEIGHT,
      namesWidth: NAMES_WIDTH,
      selected: order.value,
      last: own.due <= done + NEAR_DUE ? Math.max(done, own.due) : done,
    };
  });
  const whole = (extent: Extent): Viewport =>
    fitted({ from: 0, scale: 1, top: 0 }, extent, order.value.begins, extent.last);
  const chart = useViewChart(size, content, () => order.value, whole);
  return { ...chart, fit: chart.reopen };
}
