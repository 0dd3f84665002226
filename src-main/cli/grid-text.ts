import type { CellValue } from '../../src-core/plant/columns';
import { toMinute } from '../../src-core/plant/time';
import type { Grid } from '../../src-core/reports/grid';
import { figure, shortTable } from './output';

const LINES = 20;

/** Its first lines, under its name. Empty if it has none. */
export function gridText({ name, columns, rows }: Grid): string {
  if (rows.length === 0) return '';
  const textOf = (cell: CellValue, i: number): string =>
    typeof cell === 'number' ? figure(cell) : columns[i].kind === 'moment' ? toMinute(cell ?? '') : (cell ?? '');
  const headers = columns.map(({ header }) => header);
  return `${name}\n${shortTable(headers, rows, LINES, (row) => row.map(textOf))}`;
}
