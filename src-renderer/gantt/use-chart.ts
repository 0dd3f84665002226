import { computed, watch, type ComputedRef, type Ref } from 'vue';
import { HORIZON } from '../../src-core/plant/time';
import { beginOf, operationsOf, type Plan, type PlannedOperation, type PlannedOrder } from '../plan/plan-index';
import { useGanttStore } from '../stores/gantt';
import { useNavigationStore } from '../stores/navigation';
import { usePlanStore } from '../stores/plan';
import { useWhyStore } from '../stores/why';
import { openingViewOf, widthOfNames } from './opening-view';
import { keyOf, machineKey, machineRows, orderKey, orderRows, type Row } from './rows';
import type { Scene } from './scene';
import { AXIS_HEIGHT, fitted, limited, NEAR_DUE, panned, zoomed, type Extent, type Viewport } from './viewport';

const [LOWEST_ROW, TALLEST_ROW] = [24, 36];

export interface Chart {
  scene: ComputedRef<Scene>;
  /** Around `x` in the plot, or else around its middle. */
  zoom(factor: number, x?: number): void;
  pan(right: number, down: number): void;
  fit(): void;
  /** Moves as little as it takes to see an operation of the selected order. */
  show(operation: PlannedOperation): void;
}

/** The chart's rows and viewport, for a canvas of the given size. */
export function useChart(plan: Ref<Plan>, size: { width: Ref<number>; height: Ref<number> }): Chart {
  const [gantt, plans, why, navigation] = [useGanttStore(), usePlanStore(), useWhyStore(), useNavigationStore()];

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

  function scrollTo(first: number, last: number): void {
    const [top, bottom] = [first * rowHeight.value, (last + 1) * rowHeight.value];
    gantt.view = { ...view.value, top: Math.min(top, Math.max(view.value.top, bottom - height.value)) };
  }

  function rowsOf(order: PlannedOrder): [first: number, last: number] {
    const keys = [orderKey(order.order.id), ...operationsOf(order).map((each) => keyOf(gantt.grouping, each))];
    const indexes = keys.flatMap((key) => rowIndex.value.get(key) ?? []).sort((a, b) => a - b);
    return [indexes[0] ?? 0, indexes.at(-1) ?? 0];
  }

  function reveal(order: PlannedOrder): void {
    const [first, last] = rowsOf(order);
    if (gantt.grouping === 'machine' && (last - first + 1) * rowHeight.value > height.value) gantt.onlyChain = true;
    const { due } = order.order;
    const times = [
      why.chain?.begins ?? order.begins,
      order.begins,
      order.done,
      ...(due >= 0 && due <= order.done + NEAR_DUE ? [due] : []),
    ];
    gantt.view = fitted(view.value, extent.value, Math.min(...times), Math.max(...times));
    scrollTo(...rowsOf(order));
  }

  /** When rows come and go, the selected order's row stays where it is, or else the top one. */
  function keepPlace(before: Row[], topBefore: number): void {
    const first = Math.floor(topBefore / rowHeight.value);
    const inSight = before.slice(first, first + Math.ceil(height.value / rowHeight.value));
    const anchor =
      inSight.find((row) => row.kind === 'order' && row.order.order.id === plans.selectedId) ??
      inSight.find(({ key }) => rowIndex.value.has(key));
    const shift = anchor ? rowIndex.value.get(anchor.key)! - before.indexOf(anchor) : 0;
    if (shift !== 0) gantt.view = { ...view.value, top: topBefore + shift * rowHeight.value };
  }

  watch(
    [rows, () => gantt.grouping, view, extent, () => plans.reveals],
    ([rowsNow, grouping], [rowsBefore, groupingBefore, viewBefore, extentBefore]) => {
      if (grouping !== groupingBefore) {
        // The names take more or less room, and the same time stays in sight.
        gantt.view = {
          from: viewBefore.from,
          scale: (viewBefore.scale * extentBefore.width) / extent.value.width,
          top: 0,
        };
      } else if (rowsNow !== rowsBefore) keepPlace(rowsBefore, viewBefore.top);
      // Until the canvas is measured, nothing can be fitted into it.
      if (size.width.value === 0) return;
      if (plans.selected && (plans.reveals !== gantt.revealed || grouping !== groupingBefore)) reveal(plans.selected);
      gantt.revealed = plans.reveals;
    },
  );

  /** Each step that changes the rows brings the watcher back here. */
  function findMachine(machine: string): void {
    const index = rowIndex.value.get(machineKey(machine));
    if (gantt.grouping !== 'machine') gantt.grouping = 'machine';
    else if (index === undefined && gantt.onlyChain) gantt.onlyChain = false;
    else {
      if (index !== undefined) scrollTo(index - 1, index + 1);
      [gantt.markedMachine, navigation.wantedMachine] = [machine, null];
    }
  }
  watch(
    [() => navigation.wantedMachine, size.width, rows],
    ([machine, width]) => machine !== null && width > 0 && findMachine(machine),
    { flush: 'post' },
  );

  watch(
    () => plans.selectedId,
    (id) => {
      gantt.onlyChain &&= id !== null;
      gantt.markedMachine = null;
    },
  );

  return {
    scene: computed(() => ({
      plan: plan.value,
      grouping: gantt.grouping,
      rows: rows.value,
      rowIndex: rowIndex.value,
      rowHeight: rowHeight.value,
      namesWidth: namesWidth.value,
      width: extent.value.width,
      height: height.value,
      view: view.value,
      selected: plans.selected,
      chain: why.chain,
      spotlight: why.spotlight,
      marked: gantt.markedMachine === null ? null : machineKey(gantt.markedMachine),
    })),
    zoom: (factor, x = extent.value.width / 2) => (gantt.view = zoomed(view.value, extent.value, factor, x)),
    pan: (right, down) => (gantt.view = panned(view.value, extent.value, right, down)),
    fit: () => (gantt.view = fitted(view.value, extent.value, 0, lastToFit())),
    show(planned) {
      const index = rowIndex.value.get(keyOf(gantt.grouping, planned))!;
      scrollTo(index, index);
      const [begin, span] = [beginOf(planned.operation), view.value.scale * extent.value.width];
      if (begin < view.value.from || planned.operation.end > view.value.from + span)
        gantt.view = { ...view.value, from: begin - span / 4 };
    },
  };
}
