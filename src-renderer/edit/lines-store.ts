import { useMemoize } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { CodeKind } from '../../src-core/editing/codes';
import { followRenames } from '../../src-core/editing/follow-renames';
import { newLine, reconciled, type Line } from '../../src-core/editing/lines';
import { renamesBetween, type NewNames } from '../../src-core/editing/rename';
import { keyMaker, type AnyRow } from '../../src-core/plant/columns';
import { emptyTables, type TableName } from '../../src-core/plant/tables';
import { useAppStore } from '../stores/app';
import { keepDrafts, keptDrafts } from './kept-drafts';

const NO_TABLES = emptyTables();

/** The lines of the open plant's tables. They are plain objects, so whoever changes one calls `touch`. */
export const useLinesStore = defineStore('lines', () => {
  const app = useAppStore();
  const tables = computed(() => app.plant?.tables ?? NO_TABLES);
  const held = new Map<TableName, { rows: AnyRow[]; lines: Line[] }>();
  const revision = ref(0);
  const touch = (): void => void revision.value++;
  /** Has whoever calls it follow every change of a line. */
  const version = computed(() => [revision.value, tables.value]);
  const follow = (): unknown => version.value;

  function linesOf(table: TableName): Line[] {
    follow();
    const [rows, last] = [tables.value[table], held.get(table)];
    if (last?.rows !== rows) held.set(table, { rows, lines: reconciled(last?.lines ?? [], rows, table) });
    return held.get(table)!.lines;
  }

  function setLines(table: TableName, lines: Line[]): void {
    held.get(table)!.lines = lines;
    touch();
  }

  /** Blank lines, above `below` or else at the end. */
  function add(table: TableName, count: number, preset?: AnyRow, below?: Line): Line[] {
    const [lines, added] = [linesOf(table), Array.from({ length: count }, () => newLine(preset))];
    const at = below ? lines.indexOf(below) : lines.length;
    if (count > 0) setLines(table, lines.slice(0, at).concat(added, lines.slice(at)));
    return added;
  }

  /** Forgets what is typed in them, and takes away those that were never saved. */
  function discard(table: TableName, lines: Line[]): void {
    const given = new Set(lines);
    for (const line of lines) line.typed = line.problems = undefined;
    setLines(
      table,
      linesOf(table).filter((line) => line.row ?? !given.has(line)),
    );
  }

  /** The lines with something typed that is not saved, of each table that has any. */
  const drafts = computed(() => {
    follow();
    const all = [...held.keys()].map((table) => [table, linesOf(table).filter((line) => line.typed)] as const);
    return new Map(all.filter(([, lines]) => lines.length > 0));
  });

  function bringBack(place: string): void {
    for (const [table, own] of Map.groupBy(keptDrafts(place), (draft) => draft.table)) {
      const keyOf = keyMaker(table);
      const byKey = new Map(linesOf(table).map((line) => [keyOf(line.row!), line]));
      const added: Line[] = [];
      for (const { key, typed, problems, preset } of own) {
        const line = key === undefined ? added[added.push(newLine(preset)) - 1] : byKey.get(key);
        if (line) Object.assign(line, { typed, problems });
      }
      setLines(table, linesOf(table).concat(added));
    }
  }

  watch(
    () => app.place,
    (place) => {
      held.clear();
      if (place) bringBack(place);
      touch();
    },
    { flush: 'sync', immediate: true },
  );
  /** What the last change renamed. It is worked out only for the kinds that are asked for. */
  const renames = shallowRef<(kind: CodeKind) => NewNames>(() => new Map());
  watch(
    tables,
    (after, before) => {
      renames.value = useMemoize((kind: CodeKind) => renamesBetween(before, after, kind));
      for (const [table, { lines }] of held)
        for (const line of lines) if (line.problems && !line.sent) followRenames(line, table, renames.value);
    },
    { flush: 'sync' },
  );
  watch(drafts, () => app.place && keepDrafts(app.place, drafts.value));

  return { tables, drafts, renames, version, touch, follow, linesOf, add, discard };
});
