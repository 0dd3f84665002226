// How this computer writes the cells of the tables.
import { localNotation } from '../src-core/editing/local-notation';
import type { CellValue, Field } from '../src-core/plant/columns';
import { dateFormat, formatCell, numberFormat } from './format';

export const NOTATION = localNotation({ numberFormat, dateFormat }, new Date().getFullYear());
export const MARK = NOTATION.decimalMark;

const exactly = numberFormat({ maximumFractionDigits: 10 });
const MOST_REMEMBERED = 50_000;
const remembered = new Map<CellValue, string>();

/** With all its decimals. Formatting is slow, and a search formats every cell, so the texts are remembered. */
export function shownCell(value: CellValue, column: Field): string {
  if (value === null || (typeof value === 'string' && column.kind !== 'moment')) return value ?? '';
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  if (!remembered.has(value))
    remembered.set(value, typeof value === 'number' ? exactly(value) : formatCell(value, column));
  return remembered.get(value)!;
}
