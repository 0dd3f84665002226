import { computed, watch, type Ref } from 'vue';
import { beginOf, operationsOf, type Plan, type PlannedOperation, type PlannedOrder } from '../plan/plan-index';
import { useGanttStore } from '../stores/gantt';
import { useNavigationStore } from '../stores/navigation';
import { usePlanStore } from '../stores/plan';
import { useWhyStore } from '../stores/why';
import { keyOf, machineKey, orderKey, type Row } from './rows';
import { useChartLayout, type CanvasSize } from './use-chart-layout';
import { viewMoves, type MovableChart } from './view-controls';
import { fitted, NEAR_DUE } from './viewport';

export interface Chart extends MovableChart {
  /** Moves as little as it takes to see an operation of the selected order. */
  show(operation: PlannedOperation): void;
}

/** The Plan screen's chart. Its view follows the order or the machine that the planner asks for. */
export function useChart(plan: Ref<Plan>, size: CanvasSize): Chart {
  const [gantt, plans, why, navigation] = [useGanttStore(), usePlanStore(), useWhyStore(), useNavigationStore()];
  const { rows, rowIndex, rowHeight, namesWidth, height, extent, view, lastToFit } = useChartLayout(plan, size);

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
    ...viewMoves(view, extent, (next) => (gantt.view = next)),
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
