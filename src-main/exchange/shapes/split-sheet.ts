// A sheet that holds several tables, below or beside each other, as a sheet for each. Every cell keeps its place.
import { HEADER_SEARCH_ROWS, isAnyHeader, meaningOf, tableNamed } from '../../../src-core/import/headers';
import type { Problem } from '../../../src-core/plant/problems';
import { cellText, isFilled, type Sheet, type SheetRow } from '../sheet';

/** A long list with blank rows between its groups is one table, and not worth looking through. */
const MOST_GAPS = 50;
const SHARE_OF_KNOWN_HEADERS = 0.6;

/** Its only cell, if that is a text. */
function titleIn(row: SheetRow | undefined): string | undefined {
  const [first, second] = row?.cells.filter(isFilled) ?? [];
  return typeof first === 'string' && second === undefined ? first : undefined;
}

function isHeader(row: SheetRow | undefined, least = 2): boolean {
  const cells = row?.cells.filter(isFilled) ?? [];
  if (cells.length < least || !cells.every((cell) => typeof cell === 'string' && /^\D/.test(cell))) return false;
  return cells.filter((cell) => isAnyHeader(cell as string)).length >= SHARE_OF_KNOWN_HEADERS * cells.length;
}

/** The index of the header of the table that begins at this row. One of a single column needs a title that names its table. */
function headerAt(rows: SheetRow[], index: number): number | undefined {
  const title = titleIn(rows[index]);
  if (title === undefined) return isHeader(rows[index]) ? index : undefined;
  return isHeader(rows[index + 1], tableNamed(title) ? 1 : 2) ? index + 1 : undefined;
}

/** Its index. A title such as "Machine" would pass for a header, were it not for the one below it. */
const firstHeader = (rows: SheetRow[]): number =>
  rows
    .slice(0, HEADER_SEARCH_ROWS)
    .findIndex((row, index) => isHeader(row) || (isHeader(row, 1) && !isHeader(rows[index + 1], 1)));

/** A table with no title goes by the sheet's name. If that names a table, only the one that fits it best does. */
function titlesOf({ name, rows }: Sheet, headers: number[]): string[] {
  const table = tableNamed(name);
  const fits = headers.map((at) => rows[at].cells.filter((cell) => table && meaningOf(table, cellText(cell))).length);
  return headers.map((at, place) => {
    const title = titleIn(rows[at - 1]);
    if (title !== undefined && tableNamed(title)) return title;
    return !table || place === fits.indexOf(Math.max(...fits)) ? name : '';
  });
}

function stacked(sheet: Sheet): Sheet[] {
  const { rows } = sheet;
  const gaps: number[] = [];
  for (let index = 1; index < rows.length && gaps.length < MOST_GAPS; index++)
    if (rows[index].number > rows[index - 1].number + 1) gaps.push(index);
  const first = gaps.length > 0 ? firstHeader(rows) : -1;
  if (first < 0) return [sheet];

  const [starts, headers] = [[0], [first]];
  for (const index of gaps) {
    const last = headers.at(-1)!;
    const next = index > last + 1 ? headerAt(rows, index) : undefined;
    // A report repeats its header on every page.
    const heads = rows.slice(starts.at(-1), last + 2).map(({ cells }) => String(cells));
    if (next === undefined || heads.includes(String(rows[next].cells))) continue;
    starts.push(index);
    headers.push(next);
  }
  if (starts.length === 1) return [sheet];
  return titlesOf(sheet, headers).map((title, at) => {
    const own = rows.slice(starts[at], starts[at + 1]);
    const isOwn = ({ row = own[0].number }: Problem): boolean => row >= own[0].number && row <= own.at(-1)!.number;
    const problems = at === starts.length - 1 ? sheet.problems : [];
    return { ...sheet, title, rows: own, problems, warnings: sheet.warnings.filter(isOwn) };
  });
}

/** An empty column alone does not part two tables: each needs a title that names it. */
function sideBySide(sheet: Sheet): Sheet[] {
  const titles = sheet.rows[0].cells;
  const starts = [...titles.keys()].filter((position) => isFilled(titles[position]));
  const isTitle = (position: number, at: number): boolean =>
    (at === 0 || position > starts[at - 1] + 1) && tableNamed(String(titles[position])) !== undefined;
  if (starts.length < 2 || !starts.every(isTitle) || !isHeader(sheet.rows[1])) return [sheet];
  if (starts.slice(1).some((start) => sheet.rows.some(({ cells }) => isFilled(cells[start - 1])))) return [sheet];
  return starts.map((start, at) => {
    const rows = sheet.rows.flatMap((row) => {
      const cells = row.cells.slice(0, starts[at + 1]).fill(null, 0, start);
      return cells.some(isFilled) ? { ...row, cells: cells.slice(0, cells.findLastIndex(isFilled) + 1) } : [];
    });
    return { ...sheet, title: String(titles[start]), rows };
  });
}

export const splitSheet = (sheet: Sheet): Sheet[] =>
  sheet.rows.length < 3 ? [sheet] : stacked(sheet).flatMap(sideBySide);
