// What the files make of each table that they hold.
import type { ImportMode } from '../../src-core/import/choices';
import type { Finding } from '../../src-core/import/draft';
import { headerOf, isRequired } from '../../src-core/plant/columns';
import { withCommas } from '../../src-core/plant/limits';
import { TABLE_NAMES, type TableName } from '../../src-core/plant/tables';
import type { ImportContext } from './examine';
import { mergeRows, type MergedTable, type TablePart } from './merge-rows';
import type { InterpretedSheet } from './recognition/interpret-sheets';

export interface ImportedTable extends MergedTable {
  mode: ImportMode;
  /** The mode, if it was chosen now or before. */
  chosenMode?: ImportMode;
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
      const remembered = interpreted.find(({ layout, choices }) => layout?.table === table && choices.mode)?.choices
        .mode;
      const chosenMode = choices.modes?.[table] ?? choices.mode ?? remembered;
      const mode = chosenMode ?? usual;
      if (base && !chosenMode && mode === 'update' && byTable.size > 1 && !own.some(saysSomething)) return [];
      return [[table, { ...mergeRows(table, base?.[table] ?? [], own, mode), mode, chosenMode, parts: own }]];
    }),
  );
}

/** Says what stays although the files lack it, unless that was asked for. */
export function keptNotes(imported: ImportedTables): Finding[] {
  return [...imported].flatMap(([table, { mode, chosenMode, absent, keptFields, parts }]) => {
    const headers = [...keptFields].map((field) => `"${headerOf(table, field)}"`).join(', ');
    const messages = [
      mode === 'replace' && headers && `There is no column ${headers}, so the plant's values stay.`,
      mode === 'update' &&
        absent > 0 &&
        !chosenMode &&
        `${withCommas(absent)} of the plant's rows ${absent > 1 ? 'are' : 'is'} not here, and will stay. Replacing the table removes such rows.`,
    ];
    return messages.flatMap((message) => (message ? { ...parts[0].locate(), table, message } : []));
  });
}
