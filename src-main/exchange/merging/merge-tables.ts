// What the files make of each table that they hold.
import type { ImportMode } from '../../../src-core/import/choices';
import type { Finding } from '../../../src-core/import/draft';
import { headerOf, isRequired } from '../../../src-core/plant/columns';
import { withCommas } from '../../../src-core/plant/limits';
import { TABLE_NAMES, WORK_TABLES, type TableName } from '../../../src-core/plant/tables';
import type { ImportContext } from '../examine';
import { withoutEmptyReports } from './keep-progress';
import { mergeRows, type MergedTable, type TablePart } from './merge-rows';
import type { InterpretedSheet } from '../recognition/interpret-sheets';

interface ImportedTable extends MergedTable {
  mode: ImportMode;
  /** The mode, if it was chosen now or before. */
  chosenMode?: ImportMode;
  /** It was chosen now. */
  isAsked?: boolean;
  parts: TablePart[];
}

export type ImportedTables = Map<TableName, ImportedTable>;

/** A plant that is only asked about its inflow needs no orders. */
export const lackedTables = (held: Set<TableName>): TableName[] =>
  TABLE_NAMES.filter((table) => isRequired(table) && !held.has(table) && !(table === 'orders' && held.has('inflow')));

/** The template's settings name the plan start, and leave it blank. */
const saysSomething = ({ table, rows }: TablePart): boolean =>
  rows.some((row) => table !== 'settings' || row.value !== null);

export function mergeTables(
  parts: TablePart[],
  interpreted: InterpretedSheet[],
  { base, choices = {} }: ImportContext,
): ImportedTables {
  const byTable = Map.groupBy(parts, (part) => part.table);
  // A template in which only the orders are filled in is no whole plant.
  const filled = [...byTable].filter(([table, own]) => table === 'orders' || own.some(saysSomething));
  const usual: ImportMode = lackedTables(new Set(filled.map(([table]) => table))).length === 0 ? 'replace' : 'update';
  return new Map(
    [...byTable].flatMap(([table, own]): [TableName, ImportedTable][] => {
      // An export of some days ago, or a template, must not wipe out the work that is under way.
      if (base && WORK_TABLES.includes(table) && !own.some(saysSomething)) return [];
      if (base && table === 'progress') {
        const reports = own.map((part) => withoutEmptyReports(part, base));
        const merged = mergeRows(table, base.progress, reports, 'update');
        return [[table, { ...merged, absent: 0, mode: 'update', parts: reports }]];
      }
      const remembered = interpreted.find(({ layout, choices }) => layout?.table === table && choices.mode)?.choices
        .mode;
      const asked = choices.modes?.[table] ?? choices.mode;
      const chosenMode = asked ?? remembered;
      const mode = chosenMode ?? usual;
      if (base && !chosenMode && mode === 'update' && byTable.size > 1 && !own.some(saysSomething)) return [];
      const rows = base?.[table] ?? [];
      const merged = mergeRows(table, rows, own, mode);
      // A rush order in a file of the daily export's name must not wipe out all the others.
      if (!asked && usual === 'update' && mode === 'replace' && merged.absent > rows.length / 2)
        return [[table, { ...mergeRows(table, rows, own, 'update'), mode: 'update', parts: own }]];
      return [[table, { ...merged, mode, chosenMode, isAsked: asked !== undefined, parts: own }]];
    }),
  );
}

/** Says what becomes of what the files lack, unless that was asked for. */
export function keptNotes(imported: ImportedTables): Finding[] {
  return [...imported].flatMap(([table, { mode, chosenMode, isAsked, absent, keptFields, parts }]) => {
    const headers = [...keptFields].map((field) => `"${headerOf(table, field)}"`).join(', ');
    const messages = [
      chosenMode === 'replace' &&
        !isAsked &&
        absent > 0 &&
        `The plant's rows that are not here are removed, as was chosen before: ${withCommas(absent)}.`,
      mode === 'replace' && headers && `There is no column ${headers}, so the plant's values stay.`,
      mode === 'update' &&
        absent > 0 &&
        !chosenMode &&
        `${withCommas(absent)} of the plant's rows ${absent > 1 ? 'are' : 'is'} not here, and will stay. Replacing the table removes such rows.`,
    ];
    return messages.flatMap((message) => (message ? { ...parts[0].locate(), table, message } : []));
  });
}
