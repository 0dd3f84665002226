import type { SheetChoices } from '../../../src-core/import/choices';
import type { Finding } from '../../../src-core/import/draft';
import { plainName } from '../../../src-core/import/headers';
import { namesTimeZone } from '../../../src-core/plant/cells/moments';
import { meansNoValue, parseCell, type Conventions } from '../../../src-core/plant/cells/parse-cell';
import { quoted, Unreadable, type RawCell } from '../../../src-core/plant/cells/raw-cell';
import { blankRow, type AnyRow, type CellValue } from '../../../src-core/plant/columns';
import { PLAN_START, PLAN_START_ALIASES, type CellKind } from '../../../src-core/plant/tables';
import { DAY, momentText, secondsOfDay, startOf } from '../../../src-core/plant/time';
import { bodyRows } from './body-rows';
import type { Layout, PlacedColumn } from './layout';
import { isFilled, type SheetRow } from '../sheet';
import { doubtfulCells } from './doubtful-cells';
import { isTimeOfDay } from './rivals';
import { numberIn } from './running-totals';
import { minutesInUnitCell } from './unit-columns';

export interface ReadTable {
  /** A cell that cannot be read is null here, and has a problem. */
  rows: AnyRow[];
  /** For each of those, the sheet's. */
  sourceRows: SheetRow[];
  problems: Finding[];
  warnings: Finding[];
}

const DITTO = /^(["“”〃]|''|-"-|ditto|상동|同上)$/i;
const STEPS_APART = 10;
const PLAN_START_NAMES = new Set([PLAN_START, ...PLAN_START_ALIASES].map(plainName));

/** What was assumed in reading a text that is not in its clean form. */
function remarkOn(text: string, value: CellValue, { kind }: PlacedColumn): string | undefined {
  if (value === null && meansNoValue(text)) return `${quoted(text)} was read as blank.`;
  if (kind !== 'moment' || !namesTimeZone(text)) return undefined;
  return `Times are the plant's wall clock: ${quoted(text)} was read as written, without its time zone.`;
}

type CellReader = (row: SheetRow) => CellValue;

function columnReader(column: PlacedColumn, conventions: Conventions, notes: ReadTable): CellReader {
  // A long table repeats few numbers and dates, so each is parsed once.
  const parsed = new Map<string | number, CellValue>();
  const isText = column.kind === 'code' || column.kind === 'text';
  const keyOf = (cell: RawCell): string | number | undefined => {
    if (typeof cell === 'string') return cell;
    return typeof cell === 'object' && cell && 'format' in cell && cell.format === 'date' ? cell.value : undefined;
  };
  let remarked = false;
  return ({ number: row, cells }) => {
    const cell = cells[column.position] ?? null;
    if (isText && typeof cell === 'string') return cell;
    const key = keyOf(cell);
    const known = key === undefined ? undefined : parsed.get(key);
    if (known !== undefined) return known;
    const value = parseCell(cell, column, conventions);
    if (value instanceof Unreadable) {
      const { reason: message, question } = value;
      notes.problems.push({ row, column: column.header, position: column.position, message, question });
      return null;
    }
    if (key !== undefined) parsed.set(key, value);
    const message = remarked || typeof cell !== 'string' ? undefined : remarkOn(cell, value, column);
    if (message) notes.warnings.push({ row, column: column.header, message });
    remarked ||= message !== undefined;
    return value;
  };
}

function momentReader(column: PlacedColumn, layout: Layout, conventions: Conventions, notes: ReadTable): CellReader {
  const readerAt = (position: number, kind: CellKind): CellReader =>
    columnReader({ ...column, position, kind }, conventions, notes);
  const [readDate, readClock] = [
    readerAt(column.position, 'moment'),
    readerAt(column.joined[0] ?? column.position, 'clock'),
  ];
  const at = (day: CellValue, clock: CellValue, daysLater = 0): CellValue =>
    day && clock ? momentText(startOf(String(day).slice(0, 10)) + secondsOfDay(String(clock)) + daysLater * DAY) : day;
  if (column.joined.length > 0) return (row) => at(readDate(row), readClock(row));

  // "Date, Start time, End time": the end is on the day of the start, or on the next.
  const from = column.field === 'to' && layout.columns.find(({ field }) => field === 'from');
  if (!from) return readDate;
  const readFrom = momentReader(from, layout, conventions, { ...notes, problems: [], warnings: [] });
  return (row) => {
    if (!isTimeOfDay(row.cells[column.position] ?? null)) return readDate(row);
    const [start, clock] = [readFrom(row), readClock(row)];
    return at(start, clock, start && startOf(String(at(start, clock))) <= startOf(String(start)) ? 1 : 0);
  };
}

/** For times whose unit is in another cell of their row. */
function timeReader(column: PlacedColumn, unitAt: number, conventions: Conventions, notes: ReadTable): CellReader {
  const readers = new Map<number, CellReader>();
  return (row) => {
    const headerUnit = minutesInUnitCell(row.cells[unitAt]);
    if (headerUnit) {
      if (!readers.has(headerUnit))
        readers.set(headerUnit, columnReader({ ...column, headerUnit }, conventions, notes));
      return readers.get(headerUnit)!(row);
    }
    const cell = row.cells[column.position];
    if (!isFilled(cell)) return null;
    if (numberIn(cell) === 0) return 0;
    const message = 'This time has no unit that is known. Write s, min, h or days in the column of its unit.';
    notes.problems.push({ row: row.number, column: column.header, position: unitAt, message });
    return null;
  };
}

function fieldReader(column: PlacedColumn, layout: Layout, conventions: Conventions, notes: ReadTable): CellReader {
  if (column.kind === 'moment') return momentReader(column, layout, conventions, notes);
  if (column.unitAt !== undefined) return timeReader(column, column.unitAt, conventions, notes);
  const readerAt = (position: number): CellReader => columnReader({ ...column, position }, conventions, notes);
  const [first, others] = [readerAt(column.position), column.joined.map(readerAt)];
  const fallback = column.fallback === undefined ? undefined : readerAt(column.fallback);
  if (others.length === 0) return fallback ? (row) => first(row) ?? fallback(row) : first;
  return (row) => {
    const code = first(row);
    return code && [code, ...others.flatMap((read) => read(row) ?? [])].join('-');
  };
}

/** A setting's value is text, but that of Plan start is a date. */
function readPlanStart(table: ReadTable, { columns }: Layout, conventions: Conventions): void {
  const column = columns.find(({ field }) => field === 'value');
  table.rows.forEach((row, index) => {
    if (!PLAN_START_NAMES.has(plainName(String(row.setting)))) return;
    const source = table.sourceRows[index];
    row.setting = PLAN_START;
    if (!column) table.problems.push({ row: source.number, message: 'The header has no "Value" column.' });
    else if (row.value !== null) row.value = columnReader({ ...column, kind: 'moment' }, conventions, table)(source);
  });
}

/** Each item's steps count up in tens, and orders one by one. */
function numberRows(rows: AnyRow[], field: string): void {
  const lastSteps = new Map<CellValue, number>();
  rows.forEach((row, index) => {
    row[field] = field === 'step' ? (lastSteps.get(row.item) ?? 0) + STEPS_APART : String(index + 1);
    if (field === 'step') lastSteps.set(row.item, row.step as number);
  });
}

export function readTable(layout: Layout, conventions: Conventions, choices: SheetChoices): ReadTable {
  const { rows: sourceRows, ...notes } = bodyRows(layout, choices);
  const blank = blankRow(layout.table);
  const table: ReadTable = { rows: sourceRows.map(() => ({ ...blank })), sourceRows, ...notes };
  const { rows } = table;
  for (const column of layout.columns) {
    const [read, { field }] = [fieldReader(column, layout, conventions, table), column];
    const fillsDown = choices.fillDown && column.key && column.required;
    let ditto: Finding | undefined;
    sourceRows.forEach((source, index) => {
      const cell = source.cells[column.position];
      if (index > 0 && !layout.isAsExported && typeof cell === 'string' && cell.length < 6 && DITTO.test(cell)) {
        ditto ??= { row: source.number, column: column.header, message: `${cell} was read as the cell above it.` };
        rows[index][field] = rows[index - 1][field];
      } else rows[index][field] = read(source) ?? (fillsDown && index > 0 ? rows[index - 1][field] : null);
    });
    if (ditto) table.warnings.push(ditto);
    table.warnings.push(...doubtfulCells(column, layout, sourceRows));
  }
  if (layout.numbered) numberRows(rows, layout.numbered);
  if (layout.table === 'settings') readPlanStart(table, layout, conventions);
  return table;
}
