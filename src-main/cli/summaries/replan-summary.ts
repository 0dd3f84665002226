import { momentText, toMinute } from '../../../src-core/plant/time';
import type { ReplanResult } from '../../service/commands/replanning';
import { aligned, figure } from '../output';

function tally(rows: { change: string }[]): string {
  const counts = [...Map.groupBy(rows, (row) => row.change)].map(
    ([change, same]) => `${figure(same.length)} ${change}`,
  );
  return counts.join(', ') || 'none';
}

export function replanSummary({ summary, changes }: ReplanResult, to: number, dryRun = false): string {
  const counts = [
    ['Finished jobs', summary.finished],
    ['Running operations', summary.running],
    ['Not reported, planned again', summary.unreported],
    ['Purchases placed', summary.placed],
    ['Receipts arrived', summary.arrived],
    ['Orders delivered', summary.delivered],
  ] as const;
  const changed = changes && Object.entries({ ...changes }).map(([list, rows]) => `  ${list}: ${tally(rows)}`);
  return [
    `The plan start ${dryRun ? 'would move' : 'has moved'} to ${toMinute(momentText(to))}.`,
    aligned(counts.map(([what, rows]) => [what, figure(rows.length)])),
    changed
      ? ['Changed from the published plan:', ...changed].join('\n')
      : 'No plan has been published to compare with.',
  ].join('\n\n');
}
