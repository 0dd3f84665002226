import { computed, watch, type ComputedRef, type Ref } from 'vue';
import type { Operation } from '../../../src-core/schedule/schedule';
import { openingViewOf, widthOfNames } from '../../gantt/opening-view';
import { machineScene, type Scene } from '../../gantt/scene';
import { viewMoves, type MovableChart } from '../../gantt/view-controls';
import { AXIS_HEIGHT, fitted, limited, type Extent } from '../../gantt/viewport';
import { operationsOf } from '../../plan/plan-index';
import { useComparisonStore } from '../../stores/comparison';
import { machinesOf, rowsFor, type Lane } from './lanes';

/** Lower than on the Plan screen, since the charts share its height. */
const ROW_HEIGHT = 20;

export interface LinkedCharts extends Omit<MovableChart, 'scene'> {
  /** One for each lane. */
  scenes: ComputedRef<Scene[]>;
}

export interface LinkedOptions {
  lanes: Ref<Lane[]>;
  moved: Ref<Set<Operation>[]>;
  /** Show only the machines of the selected order or, without one, those on which work has moved. */
  isNarrowed: Ref<boolean>;
  /** Of each canvas. */
  size: { width: Ref<number>; height: Ref<number> };
}

/** Charts that have one viewport between them. */
export function useLinkedCharts({ lanes, moved, isNarrowed, size }: LinkedOptions): LinkedCharts {
  const comparison = useComparisonStore();
  const selected = computed(() =>
    lanes.value.map(({ plan }) => plan.orderById.get(comparison.selectedOrder ?? '') ?? null),
  );
  const allMachines = computed(() => machinesOf(lanes.value));
  const machinesOfSelected = computed(
    () =>
      new Set(selected.value.flatMap((order) => (order ? operationsOf(order) : [])).map(({ machine }) => machine.id)),
  );
  const machines = computed(() => {
    if (!isNarrowed.value) return allMachines.value;
    const kept =
      comparison.selectedOrder === null
        ? new Set(moved.value.flatMap((operations) => [...operations].map(({ machine }) => machine)))
        : machinesOfSelected.value;
    return allMachines.value.filter(({ id }) => kept.has(id));
  });
  const rows = computed(() => lanes.value.map(({ plan }) => rowsFor(plan, machines.value)));
  const namesWidth = computed(() => widthOfNames(allMachines.value.map(({ id }) => id)));
  const extent = computed((): Extent => ({
    width: Math.max(1, size.width.value - namesWidth.value),
    height: Math.max(1, size.height.value - AXIS_HEIGHT),
    rowsHeight: machines.value.length * ROW_HEIGHT,
    first: 0,
    last: Math.max(...lanes.value.map(({ plan }) => plan.end)),
  }));
  const view = computed(() =>
    limited(comparison.chartView ?? openingViewOf(lanes.value[0].plan, extent.value), extent.value),
  );

  /** An order that was picked in another view is brought into sight once the charts have their size. */
  function revealSelected(): void {
    const orders = selected.value.filter((order) => order !== null);
    if (orders.length === 0) return;
    const top =
      Math.max(
        0,
        machines.value.findIndex(({ id }) => machinesOfSelected.value.has(id)),
      ) * ROW_HEIGHT;
    const [from, to] = [Math.min(...orders.map(({ begins }) => begins)), Math.max(...orders.map(({ done }) => done))];
    comparison.chartView = fitted({ ...view.value, top }, extent.value, from, to);
  }
  watch(size.width, revealSelected, { once: true });

  const scenes = computed(() =>
    lanes.value.map(({ plan }, at): Scene => ({
      ...machineScene(plan, rows.value[at], extent.value),
      rowHeight: ROW_HEIGHT,
      namesWidth: namesWidth.value,
      view: view.value,
      selected: selected.value[at],
      moved: moved.value[at],
    })),
  );
  return { scenes, ...viewMoves(view, extent, (next) => (comparison.chartView = next)) };
}
