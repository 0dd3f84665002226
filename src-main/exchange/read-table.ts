import { namesTimeZone } from '../../src-core/plant/cells/moments';
import { meansNoValue, parseCell, type Conventions } from '../../src-core/plant/cells/parse-cell';
import { quoted, Unreadable, type RawCell } from '../../src-core/plant/cells/raw-cell';
import { fieldsOf, type AnyRow, type CellValue } from '../../src-core/plant/columns';
import type { Problem } from '../../src-core/plant/problems';
import { PLAN_START, PLAN_START_ALIASES } from '../../src-core/plant/tables';
import { bodyRows } from './body-rows';
import { plainName } from './headers';
import type { Layout, PlacedColumn } from './layout';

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

export function readTable(layout: Layout, conventions: Conventions): ReadTable {
  const { rows: sourceRows, problems, warnings } = bodyRows(layout);
  const blank: AnyRow = Object.fromEntries(fieldsOf(layout.table).map(({ field }) => [field, null]));
  const remarked = new Set<string>();

  function read(cell: RawCell, column: PlacedColumn, row: number): CellValue {
    const value = parseCell(cell, column, conventions);
    if (value instanceof Unreadable) {
      problems.push({ row, column: column.header, message: value.reason });
      return null;
    }
    const message = typeof cell === 'string' && value !== cell && remarkOn(cell, value, column);
    if (message && !remarked.has(column.field)) {
      remarked.add(column.field);
      warnings.push({ row, column: column.header, message });
    }
    return value;
  }

  const settingValue = layout.table === 'settings' && layout.columns.find(({ field }) => field === 'value');
  const rows = sourceRows.map(({ number, cells }) => {
    const row = { ...blank };
    for (const column of layout.columns) row[column.field] = read(cells[column.position] ?? null, column, number);
    if (layout.table === 'settings' && PLAN_START_NAMES.has(plainName(String(row.setting)))) {
      row.setting = PLAN_START;
      if (!settingValue) problems.push({ row: number, column: 'Value', message: 'The header has no "Value" column.' });
      else if (row.value !== null)
        row.value = read(cells[settingValue.position], { ...settingValue, kind: 'moment' }, number);
    }
    return row;
  });
  return { rows, rowNumbers: sourceRows.map((row) => row.number), problems, warnings };
}
