import { localFormats, type LocalFormats } from '../locale/local-formats';
import { startOf } from '../plant/time';
import type { DispatchList } from './dispatch-lists';
import { COLUMN_HEADS, operationHtml } from './dispatch-row-html';
import { shortMoment } from './dispatch-words';
import { escaped, pageHtml, sheetHtml } from './sheet-html';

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
        ? `<tr><th class="machine" colspan="${COLUMN_HEADS.length}">${escaped(list.machine)}</th></tr>`
        : '';
      return `<tbody class="${row.status}">${name}${operationHtml(row, list, local)}</tbody>`;
    }),
  );
  return sheetHtml({
    title: escaped(title),
    period,
    about: escaped(about),
    source: `${escaped(plantName)} · ${plan} · printed ${shortMoment(at, local)}`,
    heads: COLUMN_HEADS,
    bodies,
  });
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
  return pageHtml(
    `Dispatch lists · ${heading.plantName}${day ? ` · ${day}` : ''}`,
    dispatchSheets(lists, heading) || nothing,
  );
}
