import { describeBuffer } from '../../../src-core/dbr/buffer-words';
import type { DispatchList } from '../../../src-core/dispatch/dispatch-lists';
import { describeMissing, describeStatus } from '../../../src-core/dispatch/dispatch-words';
import { toMinute } from '../../../src-core/plant/time';
import type { Dispatch } from '../../service/commands/dispatching';
import { aligned, figure } from '../output';

const HEADERS = ['Start', 'End', 'Job', 'Order', 'Item', 'Step', 'Quantity', 'Setup min', 'Next', 'Status'];

function listText({ machine, day, shift, rows }: DispatchList): string {
  const clock = (moment: string): string => toMinute(moment).replace(`${day} `, '');
  const cells = rows.map((row) => [
    ...[row.start, row.end].map(clock),
    ...[row.job, row.order, row.item],
    ...[row.step, row.quantity, row.setupMinutes].map(figure),
    row.nextMachine ?? '',
    [describeStatus(row), row.buffer && describeBuffer(row.buffer)].filter(Boolean).join('; '),
  ]);
  const missing = rows.flatMap((row) =>
    row.missing.map((each) => `Missing for ${row.job}, step ${row.step}: ${describeMissing(each)}`),
  );
  return [`${machine}, ${day}${shift ? `, ${shift}` : ''}`, aligned([HEADERS, ...cells]), ...missing].join('\n');
}

export function dispatchSummary({ day, machines }: Dispatch): string {
  const during = machines[0]?.shift ? ` during ${machines[0].shift}` : '';
  return (
    machines
      .filter((list) => list.rows.length > 0)
      .map(listText)
      .join('\n\n') || `No work is planned on ${day}${during}.`
  );
}
