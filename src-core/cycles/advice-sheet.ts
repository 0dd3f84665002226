// The advice as a machine's dispatch list.
import { shortMoment } from '../dispatch/dispatch-words';
import { escaped, pageHtml, sheetHtml } from '../dispatch/sheet-html';
import { localFormats } from '../locale/local-formats';
import { DAY } from '../plant/time';
import type { Advice, Run } from './advice';
import { describeAdvice, describeAfter, momentWriter } from './advice-words';
import { RULE_NAMES } from './settings';
import type { Station } from './station';

export interface AdviceHeading {
  plantName: string;
  /** When it is printed. */
  at: string;
}

const [DAYS_LISTED, FEWEST_LISTED] = [7, 5];
const WRITE_IN = ['Done', 'Initials'];

export function adviceSheet(station: Station, advice: Advice, { plantName, at }: AdviceHeading): string {
  const local = localFormats();
  const when = momentWriter(station.origin, local);
  const clock = (time: number): string =>
    `<b>${local.clock(station.origin + time)}</b><small>${when(time, 'day')}</small>`;
  const columns: [title: string, style: string, cell: (run: Run) => string][] = [
    ['Setup', 'clock', ({ setup }) => (setup ? clock(setup.start) : '–')],
    ['Start', 'clock', ({ start }) => clock(start)],
    ['Empty by', 'clock', ({ end }) => clock(end)],
    ['Item', 'order', ({ item }) => `<b>${escaped(item)}</b>`],
    ['Qty', 'amount', ({ quantity }) => `<b>${local.quantity(quantity)}</b>`],
    [
      'Then',
      'then',
      (run) =>
        describeAfter(run, when) +
        (run.trailing > 0 ? `<small>and run about ${local.quantity(run.trailing)} more as they come</small>` : ''),
    ],
    ...WRITE_IN.map((title): [string, string, () => string] => [title, 'write', () => '']),
  ];
  const heads = columns.map(([title, style]) => `<th scope="col" class="${style}">${title}</th>`);
  const listed = advice.runs.filter(({ start }, index) => index < FEWEST_LISTED || start < DAYS_LISTED * DAY);
  const rows = listed.map(
    (run) =>
      `<tbody><tr>${columns.map(([, style, cell]) => `<td class="${style}">${cell(run)}</td>`).join('')}</tr></tbody>`,
  );
  return sheetHtml({
    title: escaped(station.machine),
    period: `${local.longDay(station.origin)}, ${local.clock(station.origin)}`,
    about: `Changeovers · ${RULE_NAMES[advice.rule]}`,
    source: `${escaped(plantName)} · printed ${shortMoment(at, local)}`,
    lead: `<b>${escaped(describeAdvice(advice, when))}</b><br>Run each item until none of it waits. Later times hold if work comes as forecast.`,
    heads,
    bodies: rows,
  });
}

export const adviceHtml = (station: Station, advice: Advice, heading: AdviceHeading): string =>
  pageHtml(`Changeovers · ${heading.plantName} · ${station.machine}`, adviceSheet(station, advice, heading));
