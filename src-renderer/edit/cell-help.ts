// What a cell offers: codes to choose from, and ways to settle its problem.
import { ANY_FAMILY, codesOf, placeOf, type CodeKind } from '../../src-core/editing/codes';
import type { Line } from '../../src-core/editing/lines';
import { textAt } from '../../src-core/editing/read-line';
import { tidy } from '../../src-core/plant/cells/raw-cell';
import { blankRow, rowsOf, type AnyRow, type Field } from '../../src-core/plant/columns';
import { codesIn, itemCodes } from '../../src-core/plant/known-codes';
import { nearMatch } from '../../src-core/plant/near-match';
import { PLAN_START, type PlantTables, type TableName } from '../../src-core/plant/tables';
import { useCodesStore } from './codes-store';
import type { Action } from './grid/sheet';
import { MARK, NOTATION } from '../notation';
import { useTypingStore } from './typing-store';
import { WORDS } from './wording';

export function suggestionsFor(
  tables: PlantTables,
  table: TableName,
  { field, kind, key, words }: Field,
): Iterable<string> {
  if (words) return words;
  if (kind === 'weekdays') return ['Mon-Fri', 'Mon-Sat', 'Mon-Sun', 'Sat', 'Sun'];
  if (table === 'settings') return key ? [PLAN_START] : [];
  const place = placeOf(table, field);
  if (place && place.role !== 'names')
    return [
      ...(table === 'changeovers' && place.kind === 'family' ? [ANY_FAMILY] : []),
      ...codesOf(tables, place.kind),
    ];
  const repeats = kind === 'text' || (kind === 'code' && (!key || table === 'shifts'));
  return repeats ? codesIn(rowsOf(tables, table), (row) => row[field] as string | null) : [];
}

/** The least that makes a code known. */
const NEW_CODES: Partial<Record<CodeKind, { table: TableName; what: string; row(code: string): AnyRow }>> = {
  resource: { table: 'machines', what: 'as a machine', row: (machine) => ({ machine }) },
  item: { table: 'items', what: 'as an item', row: (item) => ({ item }) },
  aid: { table: 'aids', what: 'as an aid', row: (aid) => ({ aid }) },
  calendar: {
    table: 'shifts',
    what: 'with Mon-Fri, 08:00 to 17:00',
    row: (calendar) => ({ calendar, days: 'Mon-Fri', from: '08:00', to: '17:00' }),
  },
};

export const withRow = (tables: PlantTables, table: TableName, cells: AnyRow): PlantTables => ({
  ...tables,
  [table]: [...tables[table], { ...blankRow(table), ...cells }],
});

/** A day and a month, in this year or the next. */
function withYears(table: TableName, line: Line, field: string): Action[] {
  const [typing, text] = [useTypingStore(), textAt(line, field, MARK).trim()];
  const { thisYear } = NOTATION;
  return [thisYear, thisYear + 1].map((year) => {
    const dated = `${text}${/[-/.]/.exec(text)?.[0] ?? ' '}${year}`.replace('..', '.');
    return {
      label: `Use ${dated}`,
      run: () => typing.enter(table, [[line, field, dated]], `Change ${WORDS[table].noun}`),
    };
  });
}

export function fixesFor(tables: PlantTables, table: TableName, line: Line, field: string): Action[] {
  const [typing, problem] = [useTypingStore(), line.problems?.[field]];
  if (problem?.question === 'dateOrder')
    return [
      { label: 'The day is first', run: () => typing.answer(table, { dateOrders: ['day first'] }) },
      { label: 'The month is first', run: () => typing.answer(table, { dateOrders: ['month first'] }) },
    ];
  if (problem?.question === 'decimalMark')
    return [
      { label: 'Decimals follow a point', run: () => typing.answer(table, { decimalMarks: ['.'] }) },
      { label: 'Decimals follow a comma', run: () => typing.answer(table, { decimalMarks: [','] }) },
    ];

  const [place, code] = [placeOf(table, field), tidy(textAt(line, field, MARK))];
  if (problem?.message.includes('a date with a year')) return withYears(table, line, field);
  const old = line.row?.[field];
  if (problem && place?.role === 'names' && typeof old === 'string') {
    const run = (): void => {
      typing.discardCell(table, line, field);
      useCodesStore().renaming = { kind: place.kind, code: old };
    };
    return [{ label: `Rename “${old}” everywhere…`, run }];
  }
  const making = place && place.role !== 'names' && NEW_CODES[place.kind];
  if (!problem || !making || code === '') return [];
  const known = table === 'bom' ? itemCodes(tables).defined : codesOf(tables, place.kind);
  if (known.has(code)) return [];
  const meant = nearMatch(code, known);
  const use = (): unknown => typing.enter(table, [[line, field, meant!]], `Change ${WORDS[table].noun}`);
  const add = (): unknown => typing.change(`Add ${code}`, (now) => withRow(now, making.table, making.row(code)));
  return [
    ...(meant ? [{ label: `Use “${meant}”`, run: use }] : []),
    { label: `Add “${code}” ${making.what}`, run: add },
  ];
}
