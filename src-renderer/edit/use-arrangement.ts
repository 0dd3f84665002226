import { computed, shallowRef } from 'vue';
import { arranged, carriedOver, type Arrangement, type Reading, type Sorting } from '../../src-core/editing/arrange';
import type { Line } from '../../src-core/editing/lines';
import { fieldsOf, type AnyRow } from '../../src-core/plant/columns';
import type { TableName } from '../../src-core/plant/tables';
import { useLinesStore } from './lines-store';
import { NOTATION, shownCell } from '../notation';

export type ArrangedLines = ReturnType<typeof useArrangement>;

export const READING: Reading = { shown: shownCell, notation: NOTATION };

function hasSavedNewcomer(before: Line[], now: Line[]): boolean {
  const newest = before.reduce((most, { id }) => Math.max(most, id), 0);
  return now.some((line) => line.id > newest && line.row);
}

/** The lines of a table that a grid shows, in their order. With a `scope`, only those that have its cells. */
export function useArrangement(table: TableName, scope?: AnyRow) {
  const held = useLinesStore();
  const columns = fieldsOf(table).filter(({ field }) => !(scope && field in scope));
  const arrangement = shallowRef<Arrangement>({ sortings: [], filters: {}, search: '' });
  const fixed = Object.entries(scope ?? {});
  const isInScope = ({ row, preset }: Line): boolean =>
    fixed.every(([field, value]) => (row ?? preset)?.[field] === value);
  const all = computed(() => (scope ? held.linesOf(table).filter(isInScope) : held.linesOf(table)));

  let last: { arrangement: Arrangement; all: Line[]; shown: Line[] } | undefined;
  const shown = computed(() => {
    const now = { arrangement: arrangement.value, all: all.value };
    const isAsSaved = last?.shown.length === last?.all.length && now.arrangement.sortings.length === 0;
    let lines: Line[];
    // A row that Undo or an import brings has its cells already, and so a place in the order.
    const isSorted = now.arrangement.sortings.length > 0;
    if (last?.arrangement !== now.arrangement || (isSorted && hasSavedNewcomer(last.all, now.all)))
      lines = arranged(now.all, now.arrangement, columns, READING);
    else lines = isAsSaved ? now.all : carriedOver(last.shown, last.all, now.all);
    last = { ...now, shown: lines };
    return lines;
  });

  const arrange = (change: Partial<Arrangement>): void =>
    void (arrangement.value = { ...arrangement.value, ...change });

  /** Rows that tie stay in the order of the sort before. With no direction, they are as they are saved. */
  function sortBy(field: string, direction?: Sorting['direction']): void {
    const earlier = arrangement.value.sortings.filter((sorting) => sorting.field !== field);
    arrange({ sortings: direction ? [{ field, direction }, ...earlier] : [] });
  }

  const showAll = (): void => arrange({ filters: {}, search: '' });

  return { columns, arrangement, all, shown, arrange, sortBy, showAll };
}
