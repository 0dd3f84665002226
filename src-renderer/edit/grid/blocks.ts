// Changes to many cells at once: clearing, filling and pasting.
import { repeating, seriesOf } from '../../../src-core/editing/series';
import { MARK } from '../../notation';
import { holds, range, spotsIn, type Area, type Sheet, type Write } from './sheet';

export const textsIn = (sheet: Sheet, { top, left, bottom, right }: Area): string[][] =>
  range(top, bottom).map((row) => range(left, right).map((column) => sheet.text({ row, column })));

export function clear(sheet: Sheet, area: Area): void {
  const writes = spotsIn(area).map((spot) => ({ ...spot, text: '' }));
  sheet.write(writes, 'Clear');
}

/** Carries `source` on over the rest of `target`, which reaches beyond it in one direction. */
export function fill(sheet: Sheet, source: Area, target: Area, how: 'series' | 'copy'): void {
  const isAlongRows = target.top === source.top && target.bottom === source.bottom;
  const texts = textsIn(sheet, source);
  const strips = isAlongRows ? texts : texts[0].map((_, at) => texts.map((cells) => cells[at]));
  const series = strips.map((strip, at) =>
    how === 'copy' ? repeating(strip) : seriesOf(strip, !isAlongRows && !!sheet.columns[source.left + at].isName, MARK),
  );
  const writes = spotsIn(target).flatMap((spot) => {
    const [down, across] = [spot.row - source.top, spot.column - source.left];
    return holds(source, spot) ? [] : { ...spot, text: isAlongRows ? series[down](across) : series[across](down) };
  });
  sheet.write(writes, 'Fill');
}

/** Copies the first row or column of an area over the rest; if it has only one, the one before it. */
export function fillFromEdge(sheet: Sheet, area: Area, direction: 'down' | 'right'): void {
  const [near, far] = direction === 'down' ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  const from = area[near] === area[far] ? area[near] - 1 : area[near];
  if (from >= 0) fill(sheet, { ...area, [near]: from, [far]: from }, { ...area, [near]: from }, 'copy');
}

/** As the handle does: the filled rows at the top of an area, or else its first row, go on to its end. */
export function fillSeries(sheet: Sheet, area: Area): void {
  const filled = textsIn(sheet, area).findIndex((cells) => cells.every((text) => text === ''));
  fill(sheet, { ...area, bottom: area.top + Math.max(0, filled - 1) }, area, 'series');
}

/** A block is repeated over a selection that is a multiple of it. Gives why, if it does not fit. */
function byPosition(sheet: Sheet, area: Area, block: string[][]): Write[] | string {
  const width = block.reduce((most, cells) => Math.max(most, cells.length), 0);
  const tiled = (selected: number, size: number): number => (selected % size === 0 ? selected : size);
  const rows = range(area.top, area.top + tiled(area.bottom - area.top + 1, block.length) - 1);
  const columns = range(area.left, area.left + tiled(area.right - area.left + 1, width) - 1);
  if (columns.at(-1)! >= sheet.columns.length)
    return `the block has ${width} columns, and from here on there are ${sheet.columns.length - area.left}.`;
  if (!sheet.grows && rows.at(-1)! >= sheet.rowCount)
    return `the block has ${block.length} rows, and from here on there are ${sheet.rowCount - area.top}.`;
  return rows.flatMap((row, down) =>
    columns.map((column, across): Write => ({ row, column, text: block[down % block.length][across % width] ?? '' })),
  );
}

/** Gives the area that it covers, or why it does not fit. */
export function paste(sheet: Sheet, area: Area, block: string[][]): Area | string {
  const writes = (block.length > 1 ? sheet.byHeaders(block, area) : undefined) ?? byPosition(sheet, area, block);
  if (typeof writes === 'string') return `Nothing was pasted: ${writes}`;
  sheet.write(writes, 'Paste');
  return writes.reduce(
    ({ top, left, bottom, right }, { row, column }) => ({
      top: Math.min(top, row),
      left: Math.min(left, column),
      bottom: Math.max(bottom, row),
      right: Math.max(right, column),
    }),
    { top: Infinity, left: Infinity, bottom: 0, right: 0 },
  );
}
