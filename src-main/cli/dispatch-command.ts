import { Command } from 'commander';
import type { DispatchList } from '../../src-core/dispatch/dispatch-lists';
import { toMinute } from '../../src-core/plant/time';
import type { Dispatch, DispatchChoice } from '../service/dispatching';
import { checkOutputFile } from '../service/output-files';
import { day, fileEndingIn } from './flags';
import { aligned, figure, printResult, type JsonFlag } from './output';
import type { ReadingFlags } from './reading-flags';
import { loadAndWarn, methodOption, notePlan, PLANT_HELP, stopOnInterrupt, withEngine } from './shared-steps';

const HEADERS = ['Start', 'End', 'Job', 'Order', 'Item', 'Step', 'Quantity', 'Setup min', 'Next'];

function listText({ machine, day, rows }: DispatchList): string {
  const clock = (moment: string): string => toMinute(moment).replace(`${day} `, '');
  const cells = rows.map((row) => [
    ...[row.start, row.end].map(clock),
    ...[row.job, row.order, row.item],
    ...[row.step, row.quantity, row.setupMinutes].map(figure),
    row.nextMachine ?? '',
  ]);
  return `${machine}, ${day}\n${aligned([HEADERS, ...cells])}`;
}

function summary({ day, machines }: Dispatch): string {
  return (
    machines
      .filter((list) => list.rows.length > 0)
      .map(listText)
      .join('\n\n') || `No work is planned on ${day}.`
  );
}

async function dispatch(
  path: string,
  flags: JsonFlag & ReadingFlags & DispatchChoice & { out?: string },
): Promise<void> {
  if (flags.out) checkOutputFile(flags.out, path);
  await withEngine(async (engine) => {
    const { dispatchPlant, writeDispatch } = await import('../service/dispatching');
    const plant = await loadAndWarn(path, flags);
    stopOnInterrupt(engine);
    const result = await dispatchPlant(engine, plant, flags);
    notePlan(result.plan, flags.method);
    if (flags.out) await writeDispatch(flags.out, result, plant);
    printResult(flags, result, () =>
      flags.out ? `Wrote the lists for ${result.day} to ${flags.out}` : summary(result),
    );
  });
}

export function dispatchCommand(): Command {
  return new Command('dispatch')
    .description("list each machine's work for a day")
    .argument('<plant>', PLANT_HELP)
    .option('--day <date>', 'the day (default: the first from tomorrow on that has work)', day)
    .option('--machine <machine>', 'only this machine')
    .addOption(methodOption('the published plan, or the saved plan if it is current'))
    .option(
      '--out <file>',
      'write a page to print (.html), a workbook (.xlsx) or a .csv file',
      fileEndingIn('.html', '.xlsx', '.csv'),
    )
    .action(dispatch);
}
