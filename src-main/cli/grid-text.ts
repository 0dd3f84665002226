import { toMinute } from '../../src-core/plant/time';
import type { Grid } from '../../src-core/reports/grid';
import { aligned, figure } from './output';

const LINES = 20;

/** Its first lines, under its name. Empty if it has none. */
export function gridText({ name, columns, rows }: Grid): string {
  if (rows.length === 0) return '';
  const cells = rows
    .slice(0, LINES)
    .map((row) =>
      row.map((cell, i) =>
        typeof cell === 'number' ? figure(cell) : columns[i].kind === 'moment' ? toMinute(cell ?? '') : (cell ?? ''),
      ),
    );
  const more = rows.length > LINES ? [`and ${figure(rows.length - LINES)} more`] : [];
  return [name, aligned([columns.map(({ header }) => header), ...cells]), ...more].join('\n');
}
