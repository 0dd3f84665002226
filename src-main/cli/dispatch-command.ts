import { Command, Option } from 'commander';
import type { DispatchList } from '../../src-core/dispatch/dispatch-lists';
import { METHODS } from '../../src-core/schedule/settings';
import type { Dispatch, DispatchChoice } from '../service/dispatching';
import { checkOutputFile } from '../service/output-files';
import { day, fileEndingIn } from './flags';
import { aligned, figure, note, printResult, toMinute, type JsonFlag } from './output';
import { loadAndWarn, PLANT_HELP, stopOnInterrupt, withEngine } from './shared-steps';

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

function planNote({ plan }: Dispatch, { method }: DispatchChoice): string {
  if (plan.saved) return `Using the saved plan (${plan.method}).`;
  return method
    ? `Planned with ${method}.`
    : `No saved plan is current, so this is planned with ${plan.method}. --method chooses another.`;
}

async function dispatch(path: string, flags: JsonFlag & DispatchChoice & { out?: string }): Promise<void> {
  if (flags.out) checkOutputFile(flags.out, path);
  await withEngine(async (engine) => {
    const { dispatchPlant, writeDispatch } = await import('../service/dispatching');
    const plant = await loadAndWarn(path);
    stopOnInterrupt(engine);
    const result = await dispatchPlant(engine, plant, flags);
    note(planNote(result, flags));
    if (flags.out) await writeDispatch(flags.out, result, plant.name);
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
    .addOption(
      new Option('--method <method>', 'plan afresh (default: the saved plan if it is current, otherwise edd)').choices(
        METHODS,
      ),
    )
    .option('--out <file.html|file.xlsx>', 'write a page to print, or a workbook', fileEndingIn('.html', '.xlsx'))
    .action(dispatch);
}
