// A column that gives, row by row, the unit of the lengths of time beside it.
import { inEnglishUnits, minutesInUnit } from '../../../src-core/plant/cells/durations';
import type { RawCell } from '../../../src-core/plant/cells/raw-cell';
import { isFilled, type SheetRow } from '../sheet';
import type { Header } from './find-header';

const ANY_UNIT = /unit|uom|u\/m|einheit|unidad|단위/i;
const OF_ALL_TIMES = /^(time.?(unit|uom)s?|unit of time|zeiteinheit|시간 ?단위)$/i;

export const minutesInUnitCell = (cell: RawCell | undefined): number | undefined =>
  typeof cell === 'string' ? minutesInUnit(inEnglishUnits(cell)) : undefined;

/** For the times at `position`: the column that follows them, or else one for all. `rows` are the first below the header. */
export function unitColumnOf(position: number, { texts }: Header, rows: SheetRow[]): number | undefined {
  const holdsUnits = (at: number): boolean => {
    const cells = rows.map((row) => row.cells[at]).filter(isFilled);
    // A material's "M" is a metre.
    return cells.some((cell) => cell !== 'M' && cell !== 'm' && minutesInUnitCell(cell));
  };
  const next = ANY_UNIT.test(texts[position + 1] ?? '') ? position + 1 : -1;
  return [next, texts.findIndex((text) => OF_ALL_TIMES.test(text ?? ''))].find((at) => at >= 0 && holdsUnits(at));
}
