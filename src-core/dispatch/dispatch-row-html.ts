// One operation on a sheet: a line of columns, and under it the barcode and what is missing.
import { describeBuffer } from '../dbr/buffer-words';
import type { LocalFormats } from '../locale/local-formats';
import { DAY, startOf } from '../plant/time';
import { barcodeSvg } from './barcode';
import type { DispatchList, DispatchRow } from './dispatch-lists';
import { missingWords, statusWords } from './dispatch-words';
import { escaped } from './sheet-html';

interface SheetColumn {
  title: string;
  style?: 'clock' | 'order' | 'amount' | 'next' | 'write' | 'write notes';
  /** None: it is left blank to write in. */
  cell?: (row: DispatchRow, list: DispatchList, local: LocalFormats) => string;
}

const MISSING_SHOWN = 6;

const note = (text: string | null): string => (text ? `<small>${escaped(text)}</small>` : '');

/** AM and PM are set small, or the three clocks would squeeze the names. */
const withSmallPeriod = (time: string): string => time.replace(/\s?\p{L}[^\d]*/u, '<span class="period">$&</span>');

/** A time of day, with its date if that is not the list's. */
function clock(moment: string, day: string, local: LocalFormats, isEnd = false): string {
  const time = startOf(moment);
  if (isEnd && time === startOf(day) + DAY) return withSmallPeriod(local.endClock(time));
  return withSmallPeriod(local.clock(time)) + note(moment.startsWith(day) ? null : local.date(time));
}

function carryNote({ carriedOver, continues, start }: DispatchRow, { from, to }: DispatchList): string {
  const onward = start >= to ? 'Setup only' : 'Continues';
  const earlier = start < from ? 'Carried over' : 'Set up earlier';
  const words = [carriedOver && earlier, continues && onward].filter(Boolean).join(' · ');
  return words && `<small class="carry">${words}</small>`;
}

/** A Due with no time is the midnight that ends its day. */
function orderNote({ order, due, late }: DispatchRow, local: LocalFormats): string {
  const when = due === null ? '' : ` · ${`due ${local.date(startOf(due) - 1)}`.replaceAll(' ', '\u00a0')}`;
  return `<small>${escaped(order + when)}${late ? ' <b>Late</b>' : ''}</small>`;
}

/** What comes too late is never among those left off. */
function missingNotes({ missing }: DispatchRow, local: LocalFormats): string {
  const shown = missing.filter(({ late }, position) => late || position < MISSING_SHOWN);
  const more = missing.length - shown.length;
  const lines = shown.map(
    (each) => `<small class="missing"><b>▲ Missing</b> ${escaped(missingWords(each, local))}</small>`,
  );
  return lines.join('') + note(more > 0 ? `and ${more} more, all due before the start` : null);
}

const COLUMNS: SheetColumn[] = [
  {
    title: 'Setup',
    style: 'clock',
    cell: (row, { day }, local) =>
      row.setupMinutes > 0 ? clock(row.setupStart, day, local) + note(`${Math.ceil(row.setupMinutes)} min`) : '–',
  },
  { title: 'Start', style: 'clock', cell: (row, { day }, local) => `<b>${clock(row.start, day, local)}</b>` },
  { title: 'End', style: 'clock', cell: (row, { day }, local) => clock(row.end, day, local, true) },
  {
    title: 'Job, order',
    style: 'order',
    cell: (row, list, local) => `<b class="job">${escaped(row.job)}</b>${orderNote(row, local)}${carryNote(row, list)}`,
  },
  {
    title: 'Item, step',
    cell: (row) => escaped(row.item) + note(`Step ${row.step}${row.aid === null ? '' : ` · ${row.aid}`}`),
  },
  { title: 'Qty', style: 'amount', cell: (row, _, local) => `<b>${local.quantity(row.quantity)}</b>` },
  {
    title: 'Next',
    style: 'next',
    cell: (row) => (row.nextMachine === null ? '<i>Last step</i>' : escaped(row.nextMachine)),
  },
  { title: 'Done', style: 'write' },
  { title: 'Scrap', style: 'write' },
  { title: 'Initials', style: 'write' },
  { title: 'Notes', style: 'write notes' },
];

const classOf = ({ style }: SheetColumn): string => (style ? ` class="${style}"` : '');

export const COLUMN_HEADS = COLUMNS.map((column) => `<th scope="col"${classOf(column)}>${column.title}</th>`);

export function operationHtml(row: DispatchRow, list: DispatchList, local: LocalFormats): string {
  // What is missing needs the width; otherwise the boxes to write in take both lines.
  const [boxLines, noteColumns] = row.missing.length > 0 ? [1, 7] : [2, 3];
  const cells = COLUMNS.map((column) =>
    column.cell
      ? `<td${classOf(column)}>${column.cell(row, list, local)}</td>`
      : `<td${classOf(column)} rowspan="${boxLines}"></td>`,
  );
  const status = row.status === 'planned' ? '' : `<b class="status">${statusWords(row, local)}</b>`;
  const buffer = row.buffer ? `<b class="status buffer ${row.buffer}">${describeBuffer(row.buffer)}</b> ` : '';
  const under = `<td colspan="4">${barcodeSvg(row.barcode)}</td><td colspan="${noteColumns}">${buffer}${status}${missingNotes(row, local)}</td>`;
  return `<tr>${cells.join('')}</tr><tr class="under">${under}</tr>`;
}
