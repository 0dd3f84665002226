import { computed, watch, type Ref } from 'vue';
import { HORIZON } from '../../src-core/plant/time';
import type { Plan } from '../plan/plan-index';
import { useGanttStore } from '../stores/gantt';
import { usePlanStore } from '../stores/plan';
import { openingViewOf, widthOfNames } from './opening-view';
import { machineRows, orderRows } from './rows';
import { AXIS_HEIGHT, limited, NEAR_DUE, type Extent, type Viewport } from './viewport';

const [LOWEST_ROW, TALLEST_ROW] = [24, 36];

export type CanvasSize = Record<'width' | 'height', Ref<number>>;

/** The Plan screen's rows and viewport, for a canvas of the given size. */
export function useChartLayout(plan: Ref<Plan>, size: CanvasSize) {
  const [gantt, plans] = [useGanttStore(), usePlanStore()];

  const rows = computed(() =>
    gantt.grouping === 'machine'
      ? machineRows(plan.value, gantt.onlyChain ? plans.selected : null)
      : orderRows(plan.value, plans.selected),
  );
  const rowIndex = computed(() => new Map(rows.value.map((row, index) => [row.key, index])));
  const machineNamesWidth = computed(() => widthOfNames(plan.value.plant.machines.map(({ id }) => id)));
  const namesWidth = computed(() => (gantt.grouping === 'machine' ? machineNamesWidth.value : 192));
  const height = computed(() => Math.max(1, size.height.value - AXIS_HEIGHT));
  const rowHeight = computed(() => {
    const roomy = gantt.grouping === 'machine' ? 2 * Math.floor(height.value / rows.value.length / 2) : 0;
    return Math.max(LOWEST_ROW, Math.min(TALLEST_ROW, roomy));
  });
  const dues = computed(() =>
    plan.value.plant.orders
      .map(({ due }) => due)
      .filter((due) => Math.abs(due) < HORIZON)
      .sort((a, b) => a - b),
  );
  const extent = computed((): Extent => ({
    width: Math.max(1, size.width.value - namesWidth.value),
    height: height.value,
    rowsHeight: rows.value.length * rowHeight.value,
    first: Math.min(0, dues.value[0] ?? 0),
    last: Math.max(plan.value.end, dues.value.at(-1) ?? 0),
  }));

  const openingView = (): Viewport => openingViewOf(plan.value, extent.value);
  const view = computed(() => limited(gantt.view ?? openingView(), extent.value));
  // From here on only the planner moves the view, however the plan changes.
  watch(size.width, () => (gantt.view ??= openingView()), { flush: 'post' });

  function lastToFit(): number {
    const { end } = plan.value;
    return gantt.grouping === 'order' ? Math.max(end, dues.value.findLast((due) => due <= end + NEAR_DUE) ?? 0) : end;
  }

  return { rows, rowIndex, rowHeight, namesWidth, height, extent, view, lastToFit };
}
