import { Command } from 'commander';
import { startOf, toMinute, wallClock } from '../../src-core/plant/time';
import { moment } from './flags';
import { printResult, warn, type JsonFlag } from './output';
import { replanSummary } from './summaries/replan-summary';

interface Flags extends JsonFlag {
  to?: number;
  deliver: boolean;
  purchases: boolean;
  counted?: true;
  dryRun?: true;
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
      const { replanFile, replanToJson } = await import('../service/commands/replanning');
      const to = flags.to ?? startOf(toMinute(wallClock()));
      const request = {
        to,
        isCounted: flags.counted ?? false,
        delivers: flags.deliver,
        placesPurchases: flags.purchases,
      };
      const result = await replanFile(path, request, flags.dryRun);
      warn(result.warnings);
      printResult(flags, replanToJson(result, to), () => replanSummary(result, to, flags.dryRun));
    });
}
