// The advice as a machine's dispatch list, to be styled by `DISPATCH_CSS`.
import { DISPATCH_CSS } from '../dispatch/dispatch-css';
import { escaped } from '../dispatch/dispatch-row-html';
import { localFormats } from '../locale/local-formats';
import { startOf } from '../plant/time';
import type { Advice, Run } from './advice';
import { describeAdvice, describeAfter, momentWriter } from './advice-words';
import { RULE_NAMES } from './settings';
import type { Station } from './station';

export interface AdviceHeading {
  plantName: string;
  /** When it is printed. */
  at: string;
}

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
  const rows = advice.runs.map(
    (run) =>
      `<tbody><tr>${columns.map(([, style, cell]) => `<td class="${style}">${cell(run)}</td>`).join('')}</tr></tbody>`,
  );
  const printed = `${local.date(startOf(at))} ${local.clock(startOf(at))}`;
  return `<section class="sheet"><table>
<thead><tr><th class="sheet-head" colspan="${columns.length}">
<div><h2>${escaped(station.machine)}</h2><time>${local.longDay(station.origin)}, ${local.clock(station.origin)}</time></div>
<div><span>Changeovers · ${RULE_NAMES[advice.rule]}</span><span>${escaped(plantName)} · printed ${printed}</span></div>
<p><b>${escaped(describeAdvice(advice, when))}</b><br>Run each item until none of it waits. Later times hold if work comes as forecast.</p>
</th></tr>
<tr>${heads.join('')}</tr></thead>
${rows.join('\n')}
</table></section>`;
}

/** The sheet as a page that needs no other file. */
export const adviceHtml = (station: Station, advice: Advice, heading: AdviceHeading): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>${escaped(`Changeovers · ${heading.plantName} · ${station.machine}`)}</title>
<style>${DISPATCH_CSS}@media print { body { margin: 0; } }</style>
</head>
<body>
${adviceSheet(station, advice, heading)}
</body>
</html>
`;
