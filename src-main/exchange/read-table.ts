import { namesTimeZone } from '../../src-core/plant/cells/moments';
import { meansNoValue, parseCell, type Conventions } from '../../src-core/plant/cells/parse-cell';
import { quoted, Unreadable } from '../../src-core/plant/cells/raw-cell';
import { fieldsOf, type AnyRow, type CellValue } from '../../src-core/plant/columns';
import type { Problem } from '../../src-core/plant/problems';
import { PLAN_START, PLAN_START_ALIASES } from '../../src-core/plant/tables';
import { bodyRows } from './body-rows';
import { plainName } from './headers';
import type { Layout, PlacedColumn } from './layout';
import type { Sheet } from './sheet';

export interface ReadTable {
  /** A cell that cannot be read is null here, and has a problem. */
  rows: AnyRow[];
  /** The source's number for each row. */
  rowNumbers: number[];
  problems: Problem[];
  warnings: Problem[];
}

const PLAN_START_NAMES = new Set([PLAN_START, ...PLAN_START_ALIASES].map(plainName));

/** What was assumed in reading a text that is not in its clean form. */
function remarkOn(text: string, value: CellValue, { kind }: PlacedColumn): string | undefined {
  if (value === null && meansNoValue(text)) return `${quoted(text)} was read as blank.`;
  if (kind !== 'moment' || !namesTimeZone(text)) return undefined;
  return `Times are the plant's wall clock: ${quoted(text)} was read as written, without its time zone.`;
}

type CellReader = (row: Sheet['rows'][number]) => CellValue;

function columnReader(
  column: PlacedColumn,
  conventions: Conventions,
  notes: Pick<ReadTable, 'problems' | 'warnings'>,
): CellReader {
  // A long table repeats few numbers and dates, so each text is parsed once.
  const parsed = new Map<string, CellValue>();
  const isText = column.kind === 'code' || column.kind === 'text';
  let remarked = false;
  return ({ number: row, cells }) => {
    const cell = cells[column.position] ?? null;
    const known = typeof cell === 'string' ? (isText ? cell : parsed.get(cell)) : undefined;
    if (known !== undefined) return known;
    const value = parseCell(cell, column, conventions);
    if (value instanceof Unreadable) {
      notes.problems.push({ row, column: column.header, message: value.reason });
      return null;
    }
    if (typeof cell !== 'string') return value;
    parsed.set(cell, value);
    const message = remarked ? undefined : remarkOn(cell, value, column);
    if (message) notes.warnings.push({ row, column: column.header, message });
    remarked ||= message !== undefined;
    return value;
  };
}

/** A setting's value is text, but that of Plan start is a date. */
function readPlanStart(
  table: ReadTable,
  sourceRows: Sheet['rows'],
  { columns }: Layout,
  conventions: Conventions,
): void {
  const column = columns.find(({ field }) => field === 'value');
  table.rows.forEach((row, index) => {
    if (!PLAN_START_NAMES.has(plainName(String(row.setting)))) return;
    row.setting = PLAN_START;
    if (!column) table.problems.push({ row: table.rowNumbers[index], message: 'The header has no "Value" column.' });
    else if (row.value !== null)
      row.value = columnReader({ ...column, kind: 'moment' }, conventions, table)(sourceRows[index]);
  });
}

export function readTable(layout: Layout, conventions: Conventions): ReadTable {
  const { rows: sourceRows, ...notes } = bodyRows(layout);
  const blank: AnyRow = Object.fromEntries(fieldsOf(layout.table).map(({ field }) => [field, null]));
  const rows = sourceRows.map(() => ({ ...blank }));
  for (const column of layout.columns) {
    const read = columnReader(column, conventions, notes);
    sourceRows.forEach((source, index) => (rows[index][column.field] = read(source)));
  }
  const table = { rows, rowNumbers: sourceRows.map((row) => row.number), ...notes };
  if (layout.table === 'settings') readPlanStart(table, sourceRows, layout, conventions);
  return table;
}
