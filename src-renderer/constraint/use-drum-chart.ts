import { computed, shallowRef, watch, type Ref } from 'vue';
import { openingViewOf, widthOfNames } from '../gantt/opening-view';
import { machineRows } from '../gantt/rows';
import { machineScene, type Scene } from '../gantt/scene';
import { viewMoves, type MovableChart } from '../gantt/view-controls';
import { AXIS_HEIGHT, limited, type Extent, type Viewport } from '../gantt/viewport';
import { usePlanStore } from '../stores/plan';
import type { DrumPlan } from './drum-plan';

/** Higher than on the Plan screen, for the buffers under the bars. */
export const ROW_HEIGHT = 46;

export function useDrumChart(
  drum: Ref<DrumPlan>,
  centers: Ref<string[]>,
  size: { width: Ref<number>; height: Ref<number> },
): MovableChart {
  const [plans, moved] = [usePlanStore(), shallowRef<Viewport | null>(null)];
  watch(
    () => centers.value.join('\n'),
    () => (moved.value = null),
  );
  const plan = computed(() => drum.value.plan);
  const rows = computed(() =>
    machineRows(plan.value, null).filter(
      (row) => row.kind === 'machine' && centers.value.includes(row.machine.workCenter),
    ),
  );
  const namesWidth = computed(() => widthOfNames(plan.value.plant.machines.map(({ id }) => id)));
  const extent = computed((): Extent => ({
    width: Math.max(1, size.width.value - namesWidth.value),
    height: Math.max(1, size.height.value - AXIS_HEIGHT),
    rowsHeight: rows.value.length * ROW_HEIGHT,
    first: 0,
    last: plan.value.end,
  }));
  const view = computed(() => limited(moved.value ?? openingViewOf(plan.value, extent.value), extent.value));
  const scene = computed((): Scene => ({
    ...machineScene(plan.value, rows.value, extent.value),
    rowHeight: ROW_HEIGHT,
    namesWidth: namesWidth.value,
    view: view.value,
    selected: plan.value.orderById.get(plans.selectedId ?? '') ?? null,
    buffers: drum.value.lines,
  }));
  return { scene, ...viewMoves(view, extent, (next) => (moved.value = next)) };
}
