// files → sheets → layouts (which table, which columns) → rows of clean cells → validation
import { isRequired } from '../../src-core/plant/columns';
import { shortList } from '../../src-core/plant/problem-list';
import { InputError, type Problem } from '../../src-core/plant/problems';
import { reviewTables } from '../../src-core/plant/review';
import { emptyTables, TABLE_NAMES, type PlantTables } from '../../src-core/plant/tables';
import { validateTables } from '../../src-core/plant/validate';
import { conventionsOf, gatherEvidence } from './conventions';
import type { Layout } from './layout';
import { readCsv } from './read-csv';
import { readTable, type ReadTable } from './read-table';
import { isWorkbook, readWorkbook } from './read-workbook';
import { recognise } from './recognise';
import type { Sheet } from './sheet';
import { refuseIfTooLarge, type SourceFile } from './sources';

export { loadSources, type SourceFile } from './sources';

export interface ReadPlant {
  tables: PlantTables;
  warnings: Problem[];
}

type Found = Map<string, ReadTable & { file: string }>;

async function readSheets(sources: SourceFile[]): Promise<Sheet[]> {
  refuseIfTooLarge(sources.map(({ name, bytes }) => ({ name, size: bytes.length })));
  const sheets: Sheet[] = [];
  for (const source of sources)
    sheets.push(...(isWorkbook(source) ? await readWorkbook(source) : [await readCsv(source)]));
  return sheets;
}

const within = ({ table, sheet }: Layout, ...lists: Problem[][]): Problem[] =>
  lists.flat().map((problem) => ({ ...problem, table, file: sheet.file }));

function missingTables(layouts: Layout[], base?: PlantTables): Problem[] {
  const found = new Set(layouts.map((layout) => layout.table));
  if (base) {
    const message = `No table was found. Give each sheet or CSV file the name of its table: ${TABLE_NAMES.join(', ')}.`;
    return found.size === 0 ? [{ message }] : [];
  }
  // A plant that is only asked about its inflow needs no orders.
  if (found.has('inflow')) found.add('orders');
  return TABLE_NAMES.filter((table) => isRequired(table) && !found.has(table)).map((table) => ({
    table,
    message: `The table is missing or empty. Add a sheet named "${table}", or a file named ${table}.csv.`,
  }));
}

function readTables(layouts: Layout[], thisYear: number): Found {
  const evidence = layouts.map((layout) => gatherEvidence(layout, thisYear));
  return new Map(
    layouts.map((layout, i) => {
      const { conventions, warning } = conventionsOf(layout, evidence[i], evidence, thisYear);
      const read = readTable(layout, conventions);
      const warnings = within(
        layout,
        layout.sheet.warnings,
        layout.warnings,
        warning ? [{ message: warning }] : [],
        read.warnings,
      );
      return [layout.table, { ...read, file: layout.sheet.file, problems: within(layout, read.problems), warnings }];
    }),
  );
}

/** Gives a problem the file and row number that its row came from. */
function traced(problem: Problem, found: Found): Problem {
  const source = found.get(problem.table ?? '');
  if (!source)
    return { ...problem, message: `${problem.message} (This table is the plant's own, not one of those imported.)` };
  return {
    ...problem,
    file: source.file,
    row: problem.index === undefined ? undefined : source.rowNumbers[problem.index],
  };
}

/** The tables that the sources hold replace those of `base`. Throws an InputError unless the whole is a valid plant. */
export async function readPlant(sources: SourceFile[], today: string, base?: PlantTables): Promise<ReadPlant> {
  const { layouts, problems: unclear, warnings } = recognise(await readSheets(sources));
  const missing = missingTables(layouts, base);
  const structural = unclear.concat(
    missing,
    // What was left out is the likely reason for what is missing.
    missing.length > 0 ? warnings.filter((warning) => !warning.table) : [],
    layouts.flatMap((layout) => within(layout, layout.sheet.problems, layout.problems)),
  );
  const found = readTables(
    layouts.filter((layout) => layout.problems.length + layout.sheet.problems.length === 0),
    Number(today.slice(0, 4)),
  );
  const unreadable = [...found.values()].flatMap((table) => table.problems);
  if (structural.length > 0) throw new InputError(shortList(structural.concat(unreadable)));

  const tables: PlantTables = {
    ...(base ?? emptyTables()),
    ...Object.fromEntries([...found].map(([name, { rows }]) => [name, rows])),
  };
  const placeOf = ({ table, row, column }: Problem): string => `${table} ${row} ${column}`;
  const reported = new Set(unreadable.map(placeOf));
  const invalid = validateTables(tables, today, (table, index) => found.get(table)?.rowNumbers[index] ?? index + 2)
    .map((problem) => traced(problem, found))
    .filter((problem) => !reported.has(placeOf(problem)));
  if (unreadable.length + invalid.length > 0) throw new InputError(shortList(unreadable.concat(invalid)));

  const doubts = reviewTables(tables, today).filter(({ table = '' }) => found.has(table));
  const remarks = [...found.values()].flatMap((table) => table.warnings);
  return {
    tables,
    warnings: shortList(
      warnings.concat(
        remarks,
        doubts.map((doubt) => traced(doubt, found)),
      ),
    ),
  };
}
