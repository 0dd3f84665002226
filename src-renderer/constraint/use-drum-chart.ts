import { computed, type Ref } from 'vue';
import { widthOfNames } from '../gantt/opening-view';
import { machineRows } from '../gantt/rows';
import { useViewChart, type Content, type Size } from '../gantt/use-view-chart';
import type { MovableChart } from '../gantt/view-controls';
import { usePlanStore } from '../stores/plan';
import type { DrumPlan } from './drum-plan';

/** Higher than on the Plan screen, for the buffers under the bars. */
export const ROW_HEIGHT = 46;

export function useDrumChart(drum: Ref<DrumPlan>, centers: Ref<string[]>, size: Size): MovableChart {
  const plans = usePlanStore();
  const content = computed((): Content => {
    const { plan, lines } = drum.value;
    return {
      plan,
      rows: machineRows(plan, null).filter(
        (row) => row.kind === 'machine' && centers.value.includes(row.machine.workCenter),
      ),
      rowHeight: ROW_HEIGHT,
      namesWidth: widthOfNames(plan.plant.machines.map(({ id }) => id)),
      selected: plan.orderById.get(plans.selectedId ?? '') ?? null,
      buffers: lines,
    };
  });
  return useViewChart(size, content, () => centers.value.join('\n'));
}
