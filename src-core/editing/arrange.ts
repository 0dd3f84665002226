// Sorting and filtering a grid's lines. As in a spreadsheet, they are arranged when asked, and an edit moves none.
import { Unreadable } from '../plant/cells/raw-cell';
import type { CellValue, Field } from '../plant/columns';
import { hasTime } from '../plant/time';
import type { Line } from './lines';
import { readText, type Notation } from './notation';

export interface ColumnFilter {
  /** Text that a cell has to contain, or a comparison such as `>= 10`. */
  condition: string;
  /** The values whose ticks differ from those of all the others. */
  exceptions: ReadonlySet<CellValue>;
  areOthersTicked: boolean;
}

export const NO_FILTER: ColumnFilter = { condition: '', exceptions: new Set(), areOthersTicked: true };

export const isFiltering = ({ condition, exceptions, areOthersTicked }: ColumnFilter): boolean =>
  condition.trim() !== '' || exceptions.size > 0 || !areOthersTicked;

export interface Sorting {
  field: string;
  direction: 'ascending' | 'descending';
}

export interface Arrangement {
  /** The first decides, and the later ones break its ties. */
  sortings: Sorting[];
  filters: Partial<Record<string, ColumnFilter>>;
  /** Each of its words has to be in some cell. */
  search: string;
}

/** How cells are shown, and how what is typed is read. */
export interface Reading {
  shown(value: CellValue, column: Field): string;
  notation: Notation;
}

const collator = new Intl.Collator('en', { numeric: true });

/** `M2` comes before `M10`. */
export const compareCells = (a: CellValue, b: CellValue): number =>
  typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a ?? ''), String(b ?? ''));

const SIGNS: Record<string, number[]> = { '=': [0], '<>': [-1, 1], '<': [-1], '<=': [-1, 0], '>': [1], '>=': [0, 1] };

export function conditionTest(condition: string, column: Field, reading: Reading): (value: CellValue) => boolean {
  const [, sign, rest] = /^\s*(<>|[<>]=?|=)?(.*)$/s.exec(condition)!;
  const wanted = rest.trim().toLowerCase();
  if (wanted === '') return () => true;
  if (!sign) return (value) => reading.shown(value, column).toLowerCase().includes(wanted);
  const limit = readText(rest, column, reading.notation);
  if (limit instanceof Unreadable) return () => false;
  const isDay = column.kind === 'moment' && !hasTime(String(limit));
  return (value) =>
    value === null
      ? sign === '<>'
      : SIGNS[sign].includes(Math.sign(compareCells(isDay ? String(value).slice(0, 10) : value, limit)));
}

function rowTests({ filters, search }: Arrangement, columns: Field[], reading: Reading): ((line: Line) => boolean)[] {
  const ofColumns = columns.flatMap((column) => {
    const filter = filters[column.field];
    if (!filter || !isFiltering(filter)) return [];
    const meets = conditionTest(filter.condition, column, reading);
    const passes = (value: CellValue): boolean =>
      filter.exceptions.has(value) !== filter.areOthersTicked && meets(value);
    return ({ row }: Line) => passes(row![column.field]);
  });
  const ofWords = (search.toLowerCase().match(/\S+/g) ?? []).map(
    (word) =>
      ({ row }: Line) =>
        columns.some((column) => reading.shown(row![column.field], column).toLowerCase().includes(word)),
  );
  return [...ofColumns, ...ofWords];
}

/** Blank cells come last either way. */
function sorted(lines: Line[], { field, direction }: Sorting): Line[] {
  const byValue = Map.groupBy(lines, (line) => line.row?.[field] ?? null);
  const values = [...byValue.keys()].filter((value) => value !== null).sort(compareCells);
  if (direction === 'descending') values.reverse();
  return [...values, null].flatMap((value) => byValue.get(value) ?? []);
}

/** The lines to show. What is not saved is never hidden. */
export function arranged(lines: Line[], arrangement: Arrangement, columns: Field[], reading: Reading): Line[] {
  const tests = rowTests(arrangement, columns, reading);
  const kept = lines.filter((line) => line.typed || !line.row || tests.every((test) => test(line)));
  return arrangement.sortings.reduceRight(sorted, kept);
}

/** `shown`, less the lines that have gone. One that has come since goes above the shown line that follows it. */
export function carriedOver(shown: Line[], before: Line[], now: Line[]): Line[] {
  const newest = before.reduce((most, { id }) => Math.max(most, id), 0);
  const places = new Map(shown.map((line, at) => [line, at]));
  const groups: Line[][] = new Array(shown.length + 1);
  let come: Line[] = [];
  for (const line of now) {
    const place = places.get(line);
    if (place === undefined && line.id <= newest) continue;
    come.push(line);
    if (place !== undefined) [groups[place], come] = [come, []];
  }
  groups[shown.length] = come;
  return groups.flat();
}
