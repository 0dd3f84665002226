// What importing some sheets would make of a plant, with everything that is wrong.
import type { ImportChoices, ImportMode, Mapping } from '../../src-core/import/choices';
import type { Finding } from '../../src-core/import/draft';
import { fieldsOf, headerOf, isRequired } from '../../src-core/plant/columns';
import { withCommas } from '../../src-core/plant/limits';
import type { Problem } from '../../src-core/plant/problems';
import { reviewTables } from '../../src-core/plant/review';
import { emptyTables, TABLE_NAMES, type PlantTables, type TableName } from '../../src-core/plant/tables';
import { validateTables } from '../../src-core/plant/validate';
import { freppleParts, type FreppleParts } from './frepple/parts';
import { tableNamed } from './headers';
import { interpretSheets, withFixes, type InterpretedSheet } from './recognition/interpret-sheets';
import { missingColumn } from './recognition/layout';
import { mergeRows, type MergedTable, type TablePart } from './merge-rows';
import { HELP_SHEET } from './recognition/recognise';
import type { Sheet } from './sheet';

export interface ImportContext {
  today: string;
  /** The plant to import into; left out for a new one. */
  base?: PlantTables;
  choices?: ImportChoices;
  mappings?: Mapping[];
}

export interface ImportedTable extends MergedTable {
  mode: ImportMode;
  /** The mode, if it was chosen now or before. */
  chosenMode?: ImportMode;
  parts: TablePart[];
}

export interface Examination {
  /** A valid plant, if there are no problems. */
  tables: PlantTables;
  imported: Map<TableName, ImportedTable>;
  /** With the chosen fixes, by their ids. */
  sheets: Sheet[];
  interpreted: InterpretedSheet[];
  frepple: FreppleParts[];
  problems: Finding[];
  warnings: Finding[];
}

/** A plant that is only asked about its inflow needs no orders. */
const lackedTables = (held: Set<TableName>): TableName[] =>
  TABLE_NAMES.filter((table) => isRequired(table) && !held.has(table) && !(table === 'orders' && held.has('inflow')));

function mergeTables(
  parts: TablePart[],
  interpreted: InterpretedSheet[],
  { base, choices = {} }: ImportContext,
): Examination['imported'] {
  const byTable = Map.groupBy(parts, (part) => part.table);
  const usual: ImportMode = lackedTables(new Set(byTable.keys())).length === 0 ? 'replace' : 'update';
  return new Map(
    [...byTable].map(([table, own]) => {
      const remembered = interpreted.find(({ layout, choices }) => layout?.table === table && choices.mode)?.choices
        .mode;
      const chosenMode = choices.modes?.[table] ?? choices.mode ?? remembered;
      const mode = chosenMode ?? usual;
      return [table, { ...mergeRows(table, base?.[table] ?? [], own, mode), mode, chosenMode, parts: own }];
    }),
  );
}

/** A sheet that only updates rows may lack any column but those of the key. */
function missingColumns(
  interpreted: InterpretedSheet[],
  imported: Examination['imported'],
  hasBase: boolean,
): Finding[] {
  return interpreted.flatMap(({ layout, part }) => {
    if (!layout || !part) return [];
    const { rows, origins } = imported.get(layout.table)!;
    const isWanted = (field: string): boolean =>
      rows.some((row, index) => row[field] === null && origins[index].some((origin) => origin.part === part));
    return layout.missing
      .filter(({ key, field }) => key || (!hasBase && rows.length === 0) || isWanted(field))
      .map((column) => ({ ...part.locate(), ...missingColumn(layout, column) }));
  });
}

function missingTables(held: Set<TableName>, hasBase: boolean): Finding[] {
  if (!hasBase) {
    return lackedTables(held).map((table) => ({
      table,
      message: `The table is missing or empty. Add a sheet named "${table}", or a file named ${table}.csv.`,
    }));
  }
  const message = `No table was found. Give each sheet or CSV file the name of its table: ${TABLE_NAMES.join(', ')}.`;
  return held.size === 0 ? [{ message }] : [];
}

/** Gives a problem of the tables the sheet, row and column that it came from. */
function traced(problem: Problem, imported: Examination['imported']): Finding {
  const { table, index, column } = problem as Problem & { table: TableName };
  const source = imported.get(table);
  if (source && index === undefined) return { ...problem, ...source.parts[0].locate(undefined, column) };
  const origins = source?.origins[index!] ?? [];
  if (origins.length === 0)
    return { ...problem, message: `${problem.message} (This is the plant's own, not from the files.)` };
  const field = fieldsOf(table).find(({ header }) => header === column)?.field ?? '';
  const origin = origins.find(({ part }) => part.fields.includes(field)) ?? origins[0];
  return { ...problem, ...origin.part.locate(origin.index, column) };
}

function invalidities({ tables, imported, problems }: Examination, today: string, unread: TableName[]): Finding[] {
  function rowName(table: TableName, index: number): string | number {
    const origin = imported.get(table)?.origins[index][0];
    const { row = index + 2, sheet, file } = origin?.part.locate(origin.index) ?? {};
    return origin && imported.get(table)!.parts.length > 1 ? `${row} of "${sheet ?? file}"` : row;
  }
  // A cell that could not be read, or a column that is not there, is blank as well.
  const placeOf = ({ sheetId, table, column }: Finding, row?: number): string => `${sheetId} ${table} ${column} ${row}`;
  const reported = new Set(
    problems.map((problem) => placeOf(problem, problem.position === undefined ? undefined : problem.row)),
  );
  return validateTables(tables, today, rowName, unread)
    .map((problem) => traced(problem, imported))
    .filter(
      (problem) => !reported.has(placeOf(problem, problem.row)) && !(problem.column && reported.has(placeOf(problem))),
    );
}

function encodingNotes(sheets: Sheet[]): Finding[] {
  const assumed = sheets.filter((sheet) => sheet.assumedEncoding);
  return [...Map.groupBy(assumed, (sheet) => sheet.assumedEncoding)].map(([encoding, same]) => {
    const files = [...new Set(same.map((sheet) => sheet.file))].join(', ');
    const message = `Read as ${encoding}, since the encoding is not stated: ${files}. If letters look wrong, choose the encoding.`;
    return { message, question: 'encoding' };
  });
}

/** Says what stays although the files lack it, unless that was asked for. */
function keptNotes(imported: Examination['imported']): Finding[] {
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

export function examine(allSheets: Sheet[], context: ImportContext): Examination {
  const { today, base, choices = {} } = context;
  const sheets = allSheets.map((sheet, id) => withFixes(sheet, choices.sheets?.[id]?.cells));
  const ids = new Map(
    sheets.flatMap((sheet, id) => (sheet.rows.length > 0 && sheet.name !== HELP_SHEET ? [[sheet, id] as const] : [])),
  );
  const frepple = freppleParts(ids, choices, today);
  for (const sheet of frepple.flatMap((model) => model.sheets)) ids.delete(sheet);
  const interpreted = interpretSheets(ids, context);
  const parts = [...frepple.flatMap((model) => model.parts), ...interpreted.flatMap(({ part }) => part ?? [])];
  const imported = mergeTables(parts, interpreted, context);
  const tables = {
    ...(base ?? emptyTables()),
    ...Object.fromEntries([...imported].map(([table, { rows }]) => [table, rows])),
  };

  // Any table may be in a file that could not be read, unless its name says which.
  const unreadFiles = sheets.filter((sheet) => sheet.rows.length === 0 && sheet.problems.length > 0);
  const inUnreadFiles = unreadFiles.flatMap((sheet) => tableNamed(sheet.name) ?? TABLE_NAMES);
  const missing = [
    ...missingTables(new Set([...imported.keys(), ...inUnreadFiles]), base !== undefined),
    ...missingColumns(interpreted, imported, base !== undefined),
  ];
  const sources = [...frepple, ...interpreted];
  const problems = unreadFiles
    .flatMap((sheet): Finding[] => sheet.problems)
    .concat(
      missing,
      sources.flatMap((source) => source.problems),
    );
  const used = [
    ...frepple.flatMap((model) => model.sheets),
    ...interpreted.flatMap(({ layout }) => layout?.sheet ?? []),
  ];
  const warnings = encodingNotes(used).concat(
    sources.flatMap((source) => source.warnings),
    keptNotes(imported),
  );
  const examination: Examination = { tables, imported, sheets, interpreted, frepple, problems, warnings };
  // A model's own problems would come back as those of the rows that were made from it.
  if (frepple.some((model) => model.problems.length > 0)) return examination;

  const cutShort = interpreted.flatMap(({ layout, sheet }) =>
    layout && sheet.problems.length > 0 ? layout.table : [],
  );
  const unread = [...inUnreadFiles, ...cutShort, ...missing.flatMap(({ table }) => (table as TableName) ?? [])];
  examination.problems = problems.concat(invalidities(examination, today, unread));
  if (examination.problems.length > 0) return examination;
  const isImported = ({ table, index }: Problem): boolean =>
    imported.has(table as TableName) &&
    (index === undefined || imported.get(table as TableName)!.origins[index].length > 0);
  const doubts = reviewTables(tables, today).filter(isImported);
  return { ...examination, warnings: warnings.concat(doubts.map((doubt) => traced(doubt, imported))) };
}
