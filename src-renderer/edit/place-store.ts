import { defineStore } from 'pinia';
import { watch } from 'vue';
import type { Line } from '../../src-core/editing/lines';
import type { TableName } from '../../src-core/plant/tables';
import { perPlant } from '../stores/per-plant';
import { useLinesStore } from './lines-store';

/** Where the planner is on the Plant screen. */
export const usePlaceStore = defineStore('place', () => {
  const table = perPlant<TableName>('machines');
  /** Whose BOM or routing is shown, and whose changeovers. Null: the rows of all, as one list. Undefined: the first. */
  const item = perPlant<string | null | undefined>(undefined);
  const resource = perPlant<string | null | undefined>(undefined);
  /** The grid that has this line brings it into view, and sets this to null. */
  const wanted = perPlant<Line | null>(null);

  /** The grid puts the cursor in its blank row, and sets this to false. */
  const isAdding = perPlant(false);

  const held = useLinesStore();
  watch(
    () => held.renames,
    (namesOf) => {
      item.value &&= namesOf('item').get(item.value) ?? item.value;
      resource.value &&= namesOf('resource').get(resource.value) ?? resource.value;
    },
    { flush: 'sync' },
  );

  function show(name: TableName, line?: Line): void {
    [table.value, wanted.value, isAdding.value] = [name, line ?? null, false];
    if (!line) return;
    const cells = line.row ?? line.preset;
    if (name === 'changeovers') resource.value = null;
    if (name === 'bom' || name === 'routings') item.value = (cells?.parent ?? cells?.item ?? null) as string | null;
  }

  function addTo(name: TableName): void {
    show(name);
    isAdding.value = true;
  }

  function showItem(name: 'bom' | 'routings', code: string): void {
    [table.value, item.value] = [name, code];
  }

  return { table, item, resource, wanted, isAdding, show, addTo, showItem };
});
