import { Command } from 'commander';
import { momentText, stamp, startOf, toMinute, wallClock } from '../../src-core/plant/time';
import type { PlanChanges } from '../../src-core/progress/plan-changes';
import type { ReplanResult } from '../service/commands/replanning';
import { moment } from './flags';
import { aligned, figure, printResult, warn, type JsonFlag } from './output';

interface Flags extends JsonFlag {
  to?: number;
  deliver: boolean;
  purchases: boolean;
  counted?: true;
  dryRun?: true;
}

const stamped = (time: number | null): string | null => (time === null ? null : stamp(time));

const changesToJson = ({ orders, operations, jobs }: PlanChanges): object => ({
  orders: orders.map((row) => ({ ...row, due: stamped(row.due), was: stamped(row.was), now: stamped(row.now) })),
  operations: operations.map((row) => ({ ...row, was: stamp(row.was), now: stamp(row.now) })),
  jobs,
});

function tally(rows: { change: string }[]): string {
  const counts = [...Map.groupBy(rows, (row) => row.change)].map(
    ([change, same]) => `${figure(same.length)} ${change}`,
  );
  return counts.join(', ') || 'none';
}

function describe({ summary, changes }: ReplanResult, to: number, { dryRun }: Flags): string {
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

export function replanCommand(): Command {
  return new Command('replan')
    .description('move the plan start: book the reported progress, and fit the plan to it')
    .argument('<file.plant>', 'the plant file')
    .option('--to <moment>', 'the new plan start (default: now)', (text) => startOf(moment(text)))
    .option('--no-deliver', 'keep complete orders in the plant')
    .option('--no-purchases', 'do not take purchases whose time to order has passed as placed')
    .option('--counted', 'Stock already holds all that is reported or has arrived')
    .option('--dry-run', 'only say what would happen')
    .action(async (path: string, flags: Flags) => {
      const { replanFile } = await import('../service/commands/replanning');
      const to = flags.to ?? startOf(toMinute(wallClock()));
      const request = {
        to,
        isCounted: flags.counted ?? false,
        delivers: flags.deliver,
        placesPurchases: flags.purchases,
      };
      const result = await replanFile(path, request, flags.dryRun);
      const { summary, changes, kpis, warnings } = result;
      warn(warnings);
      const [placed, arrived] = [summary.placed, summary.arrived].map((rows) =>
        rows.map((row) => ({ ...row, date: stamp(startOf(row.date)) })),
      );
      const json = {
        planStart: stamp(to),
        ...summary,
        placed,
        arrived,
        changes: changes && changesToJson(changes),
        kpis,
        warnings,
      };
      printResult(flags, json, () => describe(result, to, flags));
    });
}
