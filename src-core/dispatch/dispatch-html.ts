import { DAY, startOf } from '../plant/time';
import { DISPATCH_CSS } from './dispatch-css';
import type { DispatchList, DispatchRow } from './dispatch-lists';

export interface DispatchHeading {
  /** When the plan was published, if it was. */
  published?: string;
  plantName: string;
  /** When the lists were drawn up, which tells two printings apart. */
  at: string;
}

interface SheetColumn {
  title: string;
  style?: 'clock' | 'amount' | 'write' | 'write notes';
  cell?: (row: DispatchRow, day: string) => string;
}

const longDay = new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC', dateStyle: 'full' });
const shortDay = new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC', day: 'numeric', month: 'short' });
const amount = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 3 });

const escaped = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
const note = (text: string | null): string => (text ? `<small>${escaped(text)}</small>` : '');

/** A time of day, with its date if that is not the list's. */
function clock(moment: string, day: string, isEnd = false): string {
  if (isEnd && startOf(moment) === startOf(day) + DAY) return '24:00';
  return moment.slice(11, 16) + note(moment.startsWith(day) ? null : shortDay.format(startOf(moment) * 1000));
}

function carryNote({ carriedOver, continues, start }: DispatchRow, day: string): string {
  const onward = start.slice(0, 10) > day ? 'Setup only' : 'Continues';
  const earlier = start < day ? 'Carried over' : 'Set up earlier';
  const words = [carriedOver && earlier, continues && onward].filter(Boolean).join(' · ');
  return words && `<small class="carry">${words}</small>`;
}

/** A Due with no time is the midnight that ends its day. */
function orderNote({ order, due, late }: DispatchRow): string {
  const when =
    due === null ? '' : ` · due ${shortDay.format((startOf(due) - 1) * 1000)}`.replaceAll(/(?<=\w) /g, '\u00a0');
  return `<small>${escaped(order + when)}${late ? ' <b>Late</b>' : ''}</small>`;
}

const COLUMNS: SheetColumn[] = [
  {
    title: 'Setup',
    style: 'clock',
    cell: (row, day) =>
      row.setupMinutes > 0 ? clock(row.setupStart, day) + note(`${Math.ceil(row.setupMinutes)} min`) : '–',
  },
  { title: 'Start', style: 'clock', cell: (row, day) => `<b>${clock(row.start, day)}</b>` },
  { title: 'End', style: 'clock', cell: (row, day) => clock(row.end, day, true) },
  { title: 'Job, order', cell: (row, day) => `<b>${escaped(row.job)}</b>${orderNote(row)}${carryNote(row, day)}` },
  {
    title: 'Item, step',
    cell: (row) => escaped(row.item) + note(`Step ${row.step}${row.aid === null ? '' : ` · ${row.aid}`}`),
  },
  { title: 'Qty', style: 'amount', cell: (row) => `<b>${amount.format(row.quantity)}</b>` },
  {
    title: 'Next',
    cell: (row) => (row.nextMachine === null ? '<i>Finished</i>' : escaped(row.nextMachine)),
  },
  { title: 'Done', style: 'write' },
  { title: 'Scrap', style: 'write' },
  { title: 'Initials', style: 'write' },
  { title: 'Notes', style: 'write notes' },
];

const classOf = ({ style }: SheetColumn): string => (style ? ` class="${style}"` : '');

// The heading is part of the table's head, which is what a browser repeats on each page of a long list.
function sheet(
  { machine, workCenter, day, rows }: DispatchList,
  { plantName, published, at }: DispatchHeading,
): string {
  const about = [workCenter !== machine && workCenter, `${rows.length} operation${rows.length === 1 ? '' : 's'}`];
  const when = (moment: string): string => `${shortDay.format(startOf(moment) * 1000)} ${moment.slice(11, 16)}`;
  const plan = published ? `published ${when(published)}` : '<b>not published</b>';
  const line = (row: DispatchRow): string =>
    `<tr>${COLUMNS.map((column) => `<td${classOf(column)}>${column.cell?.(row, day) ?? ''}</td>`).join('')}</tr>`;
  return `<section class="sheet"><table>
<thead><tr><th class="sheet-head" colspan="${COLUMNS.length}">
<div><h2>${escaped(machine)}</h2><time>${longDay.format(startOf(day) * 1000)}</time></div>
<div><span>${escaped(about.filter(Boolean).join(' · '))}</span><span>${escaped(plantName)} · ${plan} · printed ${when(at)}</span></div>
</th></tr>
<tr>${COLUMNS.map((column) => `<th scope="col"${classOf(column)}>${column.title}</th>`).join('')}</tr></thead>
<tbody>${rows.map(line).join('\n')}</tbody>
</table></section>`;
}

/** A sheet for each machine that has work, to be styled by `DISPATCH_CSS`. */
export function dispatchSheets(lists: DispatchList[], heading: DispatchHeading): string {
  return lists
    .filter((list) => list.rows.length > 0)
    .map((list) => sheet(list, heading))
    .join('\n');
}

/** The sheets as a page that needs no other file. */
export function dispatchHtml(lists: DispatchList[], heading: DispatchHeading): string {
  const day = lists[0]?.day;
  const nothing = `<p class="sheet">No work is planned${day ? ` for ${longDay.format(startOf(day) * 1000)}` : ''}.</p>`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>${escaped(`Dispatch lists · ${heading.plantName}${day ? ` · ${day}` : ''}`)}</title>
<style>${DISPATCH_CSS}@media print { body { margin: 0; } }</style>
</head>
<body>
${dispatchSheets(lists, heading) || nothing}
</body>
</html>
`;
}
