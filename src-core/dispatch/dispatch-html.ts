import { localFormats, type LocalFormats } from '../locale/local-formats';
import { startOf } from '../plant/time';
import { DISPATCH_CSS } from './dispatch-css';
import type { DispatchList } from './dispatch-lists';
import { COLUMN_COUNT, COLUMN_HEADS, escaped, operationHtml } from './dispatch-row-html';
import { shortMoment } from './dispatch-words';

export type SheetUnit = 'machine' | 'work-center';

export interface DispatchHeading {
  /** When the plan was published, if it was. */
  published?: string;
  plantName: string;
  /** When the lists were drawn up, which tells two printings apart. */
  at: string;
  /** What gets a sheet of its own. Left out: each machine. */
  by?: SheetUnit;
  /** For dates and numbers. Left out: the computer's. */
  locale?: string;
}

function summary(lists: DispatchList[]): string[] {
  const rows = lists.flatMap((list) => list.rows);
  const lacking = rows.filter((row) => row.missing.length > 0).length;
  return [`${rows.length} operation${rows.length === 1 ? '' : 's'}`, lacking ? `${lacking} missing material` : ''];
}

// The heading is part of the table's head, which is what a browser repeats on each page of a long list.
function sheet(
  title: string,
  lists: DispatchList[],
  { plantName, published, at }: DispatchHeading,
  local: LocalFormats,
): string {
  const [{ workCenter, day, shift, from, to }] = lists;
  const about = [workCenter !== title && workCenter, ...summary(lists)].filter(Boolean).join(' · ');
  const plan = published ? `plan published ${shortMoment(published, local)}` : '<b>not published</b>';
  const period = local.longDay(startOf(day)) + (shift ? `, ${local.clockSpan(startOf(from), startOf(to))}` : '');
  const bodies = lists.flatMap((list) =>
    list.rows.map((row, position) => {
      const isNamed = position === 0 && (lists.length > 1 || list.machine !== title);
      const name = isNamed
        ? `<tr><th class="machine" colspan="${COLUMN_COUNT}">${escaped(list.machine)}</th></tr>`
        : '';
      return `<tbody class="${row.status}">${name}${operationHtml(row, list, local)}</tbody>`;
    }),
  );
  return `<section class="sheet"><table>
<thead><tr><th class="sheet-head" colspan="${COLUMN_COUNT}">
<div><h2>${escaped(title)}</h2><time>${period}</time></div>
<div><span>${escaped(about)}</span><span>${escaped(plantName)} · ${plan} · printed ${shortMoment(at, local)}</span></div>
</th></tr>
<tr>${COLUMN_HEADS}</tr></thead>
${bodies.join('\n')}
</table></section>`;
}

/** The lists that share a sheet, by the name of their machine or work center. */
export const listsBySheet = (lists: DispatchList[], by: SheetUnit = 'machine'): Map<string, DispatchList[]> =>
  Map.groupBy(lists, (list) => (by === 'machine' ? list.machine : list.workCenter));

/** A sheet for each machine or work center that has work, to be styled by `DISPATCH_CSS`. */
export function dispatchSheets(lists: DispatchList[], heading: DispatchHeading): string {
  const busy = lists.filter((list) => list.rows.length > 0);
  const local = localFormats(heading.locale);
  return [...listsBySheet(busy, heading.by)].map(([title, own]) => sheet(title, own, heading, local)).join('\n');
}

/** The sheets as a page that needs no other file. */
export function dispatchHtml(lists: DispatchList[], heading: DispatchHeading): string {
  const day = lists[0]?.day;
  const nothing = `<p class="sheet">No work is planned${day ? ` for ${localFormats(heading.locale).longDay(startOf(day))}` : ''}.</p>`;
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
