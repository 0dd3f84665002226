// What to say of the columns that are not read, and of those that are missing.
import type { Finding } from '../../../src-core/import/draft';
import { quoted } from '../../../src-core/plant/cells/raw-cell';
import type { Field } from '../../../src-core/plant/columns';
import { didYouMean, nearMatch } from '../../../src-core/plant/near-match';
import type { TableName } from '../../../src-core/plant/tables';
import type { Layout } from './layout';

const MOST_NAMED = 20;

/** Columns that change what a row means, and what follows from not reading them. */
const TELLING: [table: TableName, heading: RegExp, effect: string][] = [
  ['orders', /status|상태|구분/i, 'so closed and cancelled orders are planned too'],
  [
    'orders',
    /open|balance|remaining|outstanding|잔량|미납|미출/i,
    'so the whole quantity is planned, whatever has been shipped',
  ],
  ['progress', /status|상태|여부/i, 'so a step is finished only if it has a time of finishing or its whole quantity'],
  ['routings', /base q|기준 ?수량/i, 'so each run time is taken to be for one piece'],
  ['bom', /base q|기준 ?수량/i, 'so each quantity is taken to be for one parent'],
];

/** Columns whose absence is a surprise, if an unused one may hold them. */
const WANTED: [table: TableName, field: string, effect: string][] = [
  ['orders', 'due', 'no order can be late'],
  ['downtime', 'resource', 'every machine is closed'],
  ['overtime', 'resource', 'every machine is open'],
  ['downtime', 'to', 'each row lasts to the end of its day'],
  ['overtime', 'to', 'each row lasts to the end of its day'],
];

function unusedHeadings({ header, columns }: Layout): [position: number, text: string][] {
  const used = new Set(columns.flatMap(({ position, joined, fallback }) => [position, fallback, ...joined]));
  return [...header.texts.entries()].filter((entry): entry is [number, string] => !!entry[1] && !used.has(entry[0]));
}

const listOf = (texts: string[]): string =>
  texts.slice(0, MOST_NAMED).map(quoted).join(', ') + (texts.length > MOST_NAMED ? ', …' : '');

/** Nothing is said of the columns at the `settled` positions. `absent` are the table's that the sheet lacks. */
export function unusedColumnNotes(layout: Layout, settled: Set<number>, absent: Field[]): string[] {
  const unused = unusedHeadings(layout);
  const headers = absent.map((column) => column.header);
  const remarkOn = (text: string): string => {
    const effect = TELLING.find(([table, heading]) => table === layout.table && heading.test(text))?.[2];
    const suggestion = didYouMean(text, headers);
    return effect ? `, ${effect}.` : suggestion && `.${suggestion}`;
  };
  const open = unused.flatMap(([position, text]) => (settled.has(position) ? [] : text));
  const plain = open.filter((text) => !remarkOn(text));
  const wanted = WANTED.flatMap(([table, field, effect]) => {
    const column = table === layout.table && unused.length > 0 && absent.find((each) => each.field === field);
    return column
      ? `There is no "${column.header}" column, so ${effect}. If an unused column holds it, map or rename that.`
      : [];
  });
  const hasCodesAlone = layout.table === 'items' && open.length > 0 && layout.columns.length === 1;
  return [
    ...(plain.length > 0
      ? [`The column${plain.length > 1 ? 's' : ''} ${listOf(plain)} ${plain.length > 1 ? 'are' : 'is'} not used.`]
      : []),
    ...open.filter(remarkOn).map((text) => `The column ${quoted(text)} is not used${remarkOn(text)}`),
    ...wanted,
    ...(hasCodesAlone ? ['Only the codes are read. If a column holds the stock, map it or name it "Stock".'] : []),
  ];
}

export function missingColumn(layout: Layout, { header }: Field): Finding {
  const unused = unusedHeadings(layout).map(([, text]) => text);
  const slip = nearMatch(header, unused);
  const candidates = slip ? quoted(slip) : unused.length > 1 ? `one of ${listOf(unused)}` : listOf(unused);
  const hint = candidates ? `If ${candidates} is that column, rename it, or map it on the import screen.` : 'Add it.';
  return {
    row: layout.header.number || undefined,
    column: header,
    message: `The header has no "${header}" column. ${hint}`,
  };
}
