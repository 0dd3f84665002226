// What to say of the columns that are not read, and of those that are missing.
import type { Finding } from '../../../src-core/import/draft';
import { quoted, type RawCell } from '../../../src-core/plant/cells/raw-cell';
import type { Field } from '../../../src-core/plant/columns';
import { didYouMean, nearMatch } from '../../../src-core/plant/near-match';
import type { TableName } from '../../../src-core/plant/tables';
import { STATUS } from './closed-orders';
import type { Layout } from './layout';

const MOST_NAMED = 20;

/** Columns that change what a row means, and what follows from not reading them. */
const TELLING: [table: TableName, heading: RegExp, effect: string][] = [
  ['orders', STATUS, 'so closed and cancelled orders are planned too'],
  [
    'orders',
    /open|balance|remaining|outstanding|잔량|미납|미출/i,
    'so the whole quantity is planned, whatever has been shipped',
  ],
  ['orders', /priority|우선/i, 'so all orders count alike: a larger Weight makes one count more'],
  ['machines', /(no\.?|number) of|count|qty|quantity|anzahl|대수/i, 'so each row is one machine'],
  ['machines', /hours|shifts|가동/i, 'so working hours come from the shifts table alone'],
  ['machines', /efficien|oee|효율/i, 'so every machine runs at the times of its routings'],
  ['progress', /status|상태|여부/i, 'so a step is finished only if it has a time of finishing or its whole quantity'],
  ['routings', /base q|기준 ?수량/i, 'so each run time is taken to be for one piece'],
  ['bom', /base q|기준 ?수량/i, 'so each quantity is taken to be for one parent'],
];

/** Columns whose absence is a surprise, if an unused one may hold them. */
const WANTED: [table: TableName, field: string, effect: string][] = [
  ['orders', 'due', 'no order can be late'],
  ['inflow', 'perDay', 'nothing arrives'],
  ['inflow', 'waiting', 'nothing waits at the start'],
  ['downtime', 'resource', 'every machine is closed'],
  ['overtime', 'resource', 'every machine is open'],
  ['downtime', 'to', 'each row lasts to the end of its day'],
  ['overtime', 'to', 'each row lasts to the end of its day'],
];

function unusedHeadings({ header, columns }: Layout): [position: number, text: string][] {
  const used = new Set(
    columns.flatMap(({ position, joined, fallback, unitAt }) => [position, fallback, unitAt, ...joined]),
  );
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

/** What to do about a sheet that has columns where its table has rows. */
function shapeAdvice({ table, header, columns }: Layout, unused: string[]): string | undefined {
  const isDate = (cell: RawCell): boolean =>
    cell !== null && (typeof cell !== 'string' || /^\d+[-/.]\d|^(wk?|cw|kw) ?\d/i.test(cell));
  if (table === 'orders' && header.rows.some(({ cells }) => cells.filter(isDate).length > 1))
    return 'The sheet has a column for each date. Give each order a row, with Order, Item, Quantity and Due.';
  if (table === 'routings' && unused.some((text) => /^\D+2$/.test(text)))
    return 'The sheet has columns for each step. Give each step a row, with Item, Step, Resource and Run min.';
  if (
    table === 'changeovers' &&
    unused.length > 1 &&
    !columns.some(({ field }) => field === 'to' || field === 'minutes')
  )
    return "If the sheet is a matrix, leave it out and paste it into the plant's changeovers in the app, or give each pair a row, with Resource, From, To and Minutes.";
  return undefined;
}

export function missingColumn(layout: Layout, { header }: Field): Finding {
  const unused = unusedHeadings(layout).map(([, text]) => text);
  const slip = nearMatch(header, unused);
  const candidates = slip ? quoted(slip) : unused.length > 1 ? `one of ${listOf(unused)}` : listOf(unused);
  const hint = candidates ? `If ${candidates} is that column, rename it, or map it on the import screen.` : 'Add it.';
  return {
    row: layout.header.number || undefined,
    column: header,
    message: `The header has no "${header}" column. ${shapeAdvice(layout, unused) ?? hint}`,
  };
}
