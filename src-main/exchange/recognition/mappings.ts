// Remembering how a sheet was read, for the next export that has the same headers.
import {
  habitsOf,
  type ColumnChoice,
  type ImportMode,
  type Mapping,
  type SheetChoices,
} from '../../../src-core/import/choices';
import { HEADER_SEARCH_ROWS, plainName, tableNamed } from '../../../src-core/import/headers';
import type { Header } from './find-header';
import type { Layout } from './layout';
import { nameOf } from './recognise';
import type { Sheet, SheetRow } from '../sheet';

const MOST_MAPPINGS = 200;
/** An export may gain or lose a column and still be the same export. */
const LEAST_LIKENESS = 0.75;

export interface Recalled extends SheetChoices {
  mode?: ImportMode;
}

const lastingName = (sheet: Sheet, sheets: Sheet[]): string => plainName(nameOf(sheet, sheets)).replace(/\d/g, '');

/** By position. The second "Date" of a row is another column than the first. */
function headingsOf({ cells }: SheetRow): string[] {
  const seen = new Map<string, number>();
  return cells.map((cell) => {
    const heading = typeof cell === 'string' ? plainName(cell) : '';
    const count = (seen.get(heading) ?? 0) + 1;
    seen.set(heading, count);
    return heading && count > 1 ? `${heading} ${count}` : heading;
  });
}

function likeness({ columns }: Mapping, headings: string[]): number {
  const present = new Set(headings.filter(Boolean));
  return columns.filter(({ heading }) => present.has(heading)).length / Math.max(columns.length, present.size);
}

function bestMatch(sheet: Sheet, mappings: Mapping[]): { mapping: Mapping; row: SheetRow } | undefined {
  let [best, most]: [ReturnType<typeof bestMatch>, number] = [undefined, LEAST_LIKENESS - 1e-9];
  for (const row of sheet.rows.slice(0, HEADER_SEARCH_ROWS)) {
    const headings = headingsOf(row);
    for (const mapping of mappings) {
      const share = likeness(mapping, headings);
      if (share > most) [best, most] = [{ mapping, row }, share];
    }
  }
  return best;
}

function choicesFrom(mapping: Mapping, row: SheetRow): Recalled {
  const { columns, table } = mapping;
  const byHeading = new Map(columns.map(({ heading, ...choice }) => [heading, choice]));
  const placed = headingsOf(row).flatMap((heading, position): [number, ColumnChoice][] =>
    byHeading.has(heading) ? [[position, byHeading.get(heading)!]] : [],
  );
  return { ...habitsOf(mapping), table, headerRow: row.number, columns: Object.fromEntries(placed) };
}

/** The earlier of `mappings` win. */
export function recall(sheets: Sheet[], mappings: Mapping[]): Map<Sheet, Recalled> {
  const recalled = new Map<Sheet, Recalled>();
  const unused = new Set(mappings);
  for (const sheet of mappings.length > 0 ? sheets : []) {
    const name = lastingName(sheet, sheets);
    const match = bestMatch(
      sheet,
      mappings.filter((mapping) => mapping.name === name),
    );
    if (!match) continue;
    recalled.set(sheet, { ...choicesFrom(match.mapping, match.row), mode: match.mapping.mode });
    unused.delete(match.mapping);
  }
  // Under another name it may come from someone else, so neither its spelling nor leave to remove rows is assumed.
  for (const sheet of unused.size > 0 ? sheets.filter((each) => !recalled.has(each)) : []) {
    const named = tableNamed(nameOf(sheet, sheets));
    const mayFit = ({ table, columns }: Mapping): boolean =>
      table !== null && columns.length > 1 && (named ? named === table : sheets.length === 1);
    const match = bestMatch(sheet, [...unused].filter(mayFit));
    if (match)
      recalled.set(sheet, { ...choicesFrom(match.mapping, match.row), dateOrder: undefined, decimalMark: undefined });
  }
  return recalled;
}

/** What is known of a sheet once it has been read. Without a layout, it was left out. */
export interface Lesson {
  sheet: Sheet;
  header: Header;
  layout?: Layout;
  choices: Recalled;
}

/** Only a chosen unit is kept: one that the header states may be another next time. */
function choiceAt(position: number, { layout, choices }: Lesson): ColumnChoice {
  const column = layout?.columns.find((each) => each.position === position || each.joined.includes(position));
  if (!column) return { field: null };
  if (column.position !== position) return { field: column.field, joined: true };
  return { field: column.field, unit: choices.columns?.[position]?.unit };
}

export function mappingsFrom(lessons: Lesson[]): Mapping[] {
  const sheets = lessons.map(({ sheet }) => sheet);
  return lessons.flatMap((lesson) => {
    const { sheet, header, layout, choices } = lesson;
    const row = header.rows.find(({ number }) => number === header.number);
    if (!row) return [];
    // A column that stands in for another is left to be recognised again.
    const isFallback = (position: number): boolean => !!layout?.columns.some(({ fallback }) => fallback === position);
    const columns = headingsOf(row).flatMap((heading, position) =>
      heading && !isFallback(position) ? { heading, ...choiceAt(position, lesson) } : [],
    );
    const table = layout?.table ?? null;
    return { name: lastingName(sheet, sheets), table, mode: choices.mode, ...habitsOf(choices), columns };
  });
}

/** The latest first, without those that they supersede. */
export function withMappings(latest: Mapping[], earlier: Mapping[]): Mapping[] {
  const supersedes = (mapping: Mapping, old: Mapping): boolean =>
    mapping.name === old.name &&
    likeness(
      old,
      mapping.columns.map(({ heading }) => heading),
    ) >= LEAST_LIKENESS;
  const kept = earlier.filter((old) => !latest.some((mapping) => supersedes(mapping, old)));
  return [...latest, ...kept].slice(0, MOST_MAPPINGS);
}
