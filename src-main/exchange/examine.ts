// What importing some sheets would make of a plant, with everything that is wrong.
import type { ImportChoices, Mapping } from '../../src-core/import/choices';
import type { Finding } from '../../src-core/import/draft';
import { tableNamed } from '../../src-core/import/headers';
import { emptyTables, TABLE_NAMES, type PlantTables, type TableName } from '../../src-core/plant/tables';
import { freppleParts, type FreppleParts } from './frepple/parts';
import { withStockCounted } from './merging/keep-progress';
import { keptNotes, lackedTables, mergeTables, type ImportedTables } from './merging/merge-tables';
import { standIns } from './merging/stand-ins';
import { interpretSheets, withFixes, type InterpretedSheet } from './recognition/interpret-sheets';
import { missingColumn } from './recognition/unused-columns';
import { HELP_SHEET } from './recognition/recognise';
import type { Sheet } from './sheet';
import { doubts, invalidities } from './merging/traced-checks';

export interface ImportContext {
  today: string;
  /** The plant to import into; left out for a new one. */
  base?: PlantTables;
  choices?: ImportChoices;
  mappings?: Mapping[];
}

export interface Examination {
  /** A valid plant, if there are no problems. */
  tables: PlantTables;
  imported: ImportedTables;
  /** With the chosen fixes, by their ids. */
  sheets: Sheet[];
  interpreted: InterpretedSheet[];
  frepple: FreppleParts[];
  problems: Finding[];
  warnings: Finding[];
}

/** A sheet that only updates rows may lack any column but those of the key. */
function missingColumns(interpreted: InterpretedSheet[], imported: ImportedTables, hasBase: boolean): Finding[] {
  return interpreted.flatMap(({ layout, part }) => {
    if (!layout || !part || !imported.has(layout.table)) return [];
    const { rows, origins } = imported.get(layout.table)!;
    return layout.missing.flatMap((column) => {
      const problem = { ...part.locate(), ...missingColumn(layout, column) };
      if (column.key || (!hasBase && rows.length === 0)) return problem;
      const wanting = origins
        .flatMap((from, index) => (rows[index][column.field] === null ? from : []))
        .find((origin) => origin.part === part);
      if (!wanting) return [];
      return hasBase
        ? {
            ...problem,
            message: `${problem.message} Row ${part.locate(wanting.index).row} is new to the plant, and needs it.`,
          }
        : problem;
    });
  });
}

function missingTables(held: Set<TableName>, hasBase: boolean): Finding[] {
  if (!hasBase) {
    return lackedTables(held).map((table) => ({
      table,
      message: `The table is missing or empty. Add a sheet named "${table}", or a file named ${table}.csv, or choose its sheet on the import screen.`,
    }));
  }
  const message = `No table was found. If the files are not empty, give each sheet or CSV file the name of its table: ${TABLE_NAMES.join(', ')}.`;
  return held.size === 0 ? [{ message }] : [];
}

function encodingNotes(sheets: Sheet[]): Finding[] {
  const assumed = sheets.filter((sheet) => sheet.assumedEncoding);
  return [...Map.groupBy(assumed, (sheet) => sheet.assumedEncoding)].map(([encoding, same]) => {
    const files = [...new Set(same.map((sheet) => sheet.file))].join(', ');
    const message = `Read as ${encoding}, since the encoding is not stated: ${files}. If letters look wrong, choose the encoding.`;
    return { message, question: 'encoding' };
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
  if (!base) parts.push(...standIns(parts, choices));
  const imported = mergeTables(parts, interpreted, context);
  const tables = {
    ...(base ?? emptyTables()),
    ...Object.fromEntries([...imported].map(([table, { rows }]) => [table, rows])),
  };

  // Any table may be in a file that could not be read, unless its name says which.
  const unreadFiles = sheets.filter((sheet) => sheet.rows.length === 0 && sheet.problems.length > 0);
  const inUnreadFiles = unreadFiles.flatMap((sheet) => tableNamed(sheet.name) ?? TABLE_NAMES);
  const missing = [
    ...missingTables(new Set([...parts.map(({ table }) => table), ...inUnreadFiles]), base !== undefined),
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
  const all = problems.concat(invalidities(examination, today, unread));
  if (all.length > 0) return { ...examination, problems: all };
  const counted = base ? withStockCounted(base, tables, imported, today) : { tables, warnings: [] };
  const accepted = { ...examination, tables: counted.tables };
  return { ...accepted, warnings: warnings.concat(counted.warnings, doubts(accepted, today)) };
}
