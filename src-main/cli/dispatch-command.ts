import { Command, InvalidArgumentError, Option } from 'commander';
import { describeBuffer } from '../../src-core/dbr/buffer-words';
import type { SheetUnit } from '../../src-core/dispatch/dispatch-html';
import type { DispatchList } from '../../src-core/dispatch/dispatch-lists';
import { describeMissing, describeStatus } from '../../src-core/dispatch/dispatch-words';
import { toMinute } from '../../src-core/plant/time';
import type { Dispatch, DispatchChoice } from '../service/commands/dispatching';
import { checkOutputFile } from '../service/commands/output-files';
import { day, fileEndingIn } from './flags';
import { aligned, figure, printResult, type JsonFlag } from './output';
import type { ReadingFlags } from './reading-flags';
import { loadAndWarn, methodOption, notePlan, PLANT_HELP, stopOnInterrupt, withEngine } from './shared-steps';

const HEADERS = ['Start', 'End', 'Job', 'Order', 'Item', 'Step', 'Quantity', 'Setup min', 'Next', 'Status'];
const UNITS: SheetUnit[] = ['machine', 'work-center'];
const SHIFT = /^((?:[01]?\d|2[0-3]):[0-5]\d)(?:[-–]((?:[01]?\d|2[0-3]):[0-5]\d|24:00))?$/;

function shift(text: string): DispatchChoice['shift'] {
  const [, from, to] = SHIFT.exec(text) ?? [];
  if (!from) throw new InvalidArgumentError('Give its start, as 14:00, or both ends, as 22:00-06:00.');
  return { from, to };
}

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

function summary({ day, machines }: Dispatch): string {
  const during = machines[0]?.shift ? ` during ${machines[0].shift}` : '';
  return (
    machines
      .filter((list) => list.rows.length > 0)
      .map(listText)
      .join('\n\n') || `No work is planned on ${day}${during}.`
  );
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
      flags.out ? `Wrote the lists for ${result.day} to ${flags.out}` : summary(result),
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
