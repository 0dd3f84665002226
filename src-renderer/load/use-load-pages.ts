import { computed, proxyRefs, ref, watch, type Ref } from 'vue';
import { loadGrid } from '../../src-core/insight/insight-grids';
import { loadRows, periodsOf, resourcesOf, type LoadGrouping } from '../../src-core/insight/load';
import type { Plan } from '../plan/plan-index';
import { useInsightStore } from '../stores/insight';

const NAME_WIDTH = 165;
export const COLUMN_WIDTH = 52;

export type LoadPages = ReturnType<typeof useLoadPages>;

/** A plan's load, a page of periods at a time. The panel that shows it tells its width. */
export function useLoadPages(plan: Ref<Plan | null>, grouping: () => LoadGrouping) {
  const [insight, width, wantedPage] = [useInsightStore(), ref(0), ref(0)];
  const origin = computed(() => plan.value?.plant.origin ?? 0);
  const periods = computed(() => periodsOf(origin.value, plan.value?.end ?? 0, insight.unit));
  const resources = computed(() => (plan.value ? resourcesOf(plan.value.plant, grouping()) : []));

  const perPage = computed(() => Math.max(7, Math.floor((width.value - NAME_WIDTH) / COLUMN_WIDTH / 7) * 7));
  const lastPage = computed(() => Math.ceil(periods.value.length / perPage.value) - 1);
  const page = computed(() => Math.min(wantedPage.value, lastPage.value));
  const shown = computed(() => periods.value.slice(page.value * perPage.value, (page.value + 1) * perPage.value));
  const rows = computed(() => (plan.value ? loadRows(resources.value, plan.value.schedule, shown.value) : []));

  const resource = computed(() => resources.value.find(({ name }) => name === insight.cell?.name));
  const column = computed(() => periods.value.findIndex(([, to]) => insight.cell && insight.cell.time < to));
  watch(
    [column, perPage, () => insight.unit],
    () => (wantedPage.value = Math.floor(Math.max(0, column.value) / perPage.value)),
  );

  function grid() {
    const all = loadRows(resources.value, plan.value!.schedule, periods.value);
    return loadGrid(origin.value, all, periods.value, grouping());
  }

  const turnTo = (wanted: number): void => void (wantedPage.value = wanted);
  const resize = (pixels: number): void => void (width.value = pixels);
  return proxyRefs({ origin, periods, page, lastPage, shown, rows, resource, column, grouping, grid, turnTo, resize });
}
