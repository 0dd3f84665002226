import { watchDebounced } from '@vueuse/core';
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { rowsOf, type AnyRow } from '../../src-core/plant/columns';
import type { Problem } from '../../src-core/plant/problems';
import { reviewTables } from '../../src-core/plant/review';
import type { TableName } from '../../src-core/plant/tables';
import { useAppStore } from '../stores/app';
import { useNavigationStore } from '../stores/navigation';

/** The review reads the whole plant, so it waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 400;

/** What is allowed but is often a slip, by row. */
export const useWarningsStore = defineStore('warnings', () => {
  const [app, navigation] = [useAppStore(), useNavigationStore()];
  const ofRows = shallowRef(new Map<AnyRow, Problem[]>());

  watchDebounced(
    () => navigation.screen === 'plant' && app.plant?.tables,
    (tables) => {
      if (!tables || !app.plant) return void (ofRows.value = new Map());
      const placed = reviewTables(tables, app.plant.today).filter(({ index }) => index !== undefined);
      ofRows.value = Map.groupBy(placed, ({ table, index }) => rowsOf(tables, table as TableName)[index!]);
    },
    { debounce: PAUSE_MILLISECONDS, immediate: true },
  );

  return { ofRows };
});
