import { Command, InvalidArgumentError, Option } from 'commander';
import type { SheetUnit } from '../../src-core/dispatch/dispatch-html';
import type { DispatchChoice } from '../service/commands/dispatching';
import { checkOutputFile } from '../service/commands/output-files';
import { day, fileEndingIn } from './flags';
import { printResult, type JsonFlag } from './output';
import type { ReadingFlags } from './reading-flags';
import { loadAndWarn, methodOption, notePlan, PLANT_HELP, stopOnInterrupt, withEngine } from './shared-steps';
import { dispatchSummary } from './summaries/dispatch-summary';

const UNITS: SheetUnit[] = ['machine', 'work-center'];
const SHIFT = /^((?:[01]?\d|2[0-3]):[0-5]\d)(?:[-–]((?:[01]?\d|2[0-3]):[0-5]\d|24:00))?$/;

function shift(text: string): DispatchChoice['shift'] {
  const [, from, to] = SHIFT.exec(text) ?? [];
  if (!from) throw new InvalidArgumentError('Give its start, as 14:00, or both ends, as 22:00-06:00.');
  return { from, to };
}

async function dispatch(
  path: string,
  flags: JsonFlag & ReadingFlags & DispatchChoice & { out?: string; by?: SheetUnit },
): Promise<void> {
  if (flags.out) checkOutputFile(flags.out, path);
  await withEngine(async (engine) => {
    const { dispatchPlant, writeDispatch } = await import('../service/commands/dispatching');
    const plant = await loadAndWarn(path, flags);
    stopOnInterrupt(engine);
    const result = await dispatchPlant(engine, plant, flags);
    notePlan(result.plan, flags.method);
    if (flags.out) await writeDispatch(flags.out, result, plant, flags.by);
    printResult(flags, result, () =>
      flags.out ? `Wrote the lists for ${result.day} to ${flags.out}` : dispatchSummary(result),
    );
  });
}

export function dispatchCommand(): Command {
  return new Command('dispatch')
    .description("list each machine's work for a day or a shift")
    .argument('<plant>', PLANT_HELP)
    .option('--day <date>', 'the day (default: the first from tomorrow on that has work)', day)
    .option('--machine <machine>', 'only this machine')
    .addOption(new Option('--work-center <name>', 'only the machines of this work center').conflicts('machine'))
    .option('--shift <times>', 'only this shift of the day: 14:00, or 22:00-06:00', shift)
    .addOption(
      new Option('--by <unit>', 'what gets a page of its own in an .html file (default: machine)').choices(UNITS),
    )
    .addOption(methodOption('the published plan, or the saved plan if it is current'))
    .option(
      '--out <file>',
      'write a page to print (.html), a workbook (.xlsx) or a .csv file',
      fileEndingIn('.html', '.xlsx', '.csv'),
    )
    .action(dispatch);
}
