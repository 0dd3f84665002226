import { Command, Option } from 'commander';
import { ruleOf } from '../../src-core/cycles/saved-choices';
import {
  COMPARISON_NOISE,
  COMPARISON_RUNS,
  CYCLE_LIMITS,
  DEFAULT_RULE,
  NOISES,
  RULES,
  type Noise,
  type Rule,
} from '../../src-core/cycles/settings';
import { InputError } from '../../src-core/plant/problems';
import { startOf } from '../../src-core/plant/time';
import type { Method } from '../../src-core/schedule/settings';
import { checkOutputFile } from '../service/commands/output-files';
import { decimalNumber, fileEndingIn, moment, seed, wholeNumber } from './flags';
import { note, printResult, warn, type JsonFlag } from './output';
import type { ReadingFlags } from './reading-flags';
import { loadAndWarn, loadDesk, methodOption, PLANT_HELP } from './shared-steps';

interface Flags extends JsonFlag, ReadingFlags {
  rule?: Rule;
  days?: number;
  seed: number;
  noise?: Noise;
  machine?: string;
  at?: string;
  on?: string;
  fromPlan?: true;
  method?: Method;
  compare?: true;
  runs?: number;
  out?: string;
}

async function cycles(path: string, flags: Flags): Promise<void> {
  if (flags.runs !== undefined && !flags.compare) throw new InputError('--runs needs --compare.');
  if (flags.method && !flags.fromPlan) throw new InputError('--method needs --from-plan.');
  if (flags.out) checkOutputFile(flags.out, path);
  const [{ controlChangeovers, stationOf, writeAdvice }, { cyclesSummary }] = await Promise.all([
    import('../service/commands/cycles'),
    import('./summaries/cycles-summary'),
  ]);
  const plant = await loadAndWarn(path, flags);
  const choice = { machine: flags.machine, on: flags.on, at: flags.at === undefined ? undefined : startOf(flags.at) };
  const station = stationOf(plant, choice, flags.fromPlan && (await loadDesk(plant, flags.method)).schedule);
  warn(station.warnings);
  const { rule = ruleOf(plant.tables, station.machine), days, seed, noise, runs = COMPARISON_RUNS } = flags;
  const result = controlChangeovers(
    station,
    { rule, days, seed, noise: noise ?? 'none' },
    flags.compare && { runs, noise: noise ?? COMPARISON_NOISE },
  );
  warn(result.warnings);
  if (flags.out) {
    await writeAdvice(flags.out, result, plant);
    note(`Wrote ${flags.out}`);
  }
  printResult(flags, result.json, () => cyclesSummary(result));
}

export function cyclesCommand(): Command {
  const noiseHelp = `how arrivals vary in the simulation (default: none; ${COMPARISON_NOISE} for --compare)`;
  return new Command('cycles')
    .description('say what to run now, and when to change over, on a machine whose work piles up')
    .argument('<plant>', PLANT_HELP)
    .option('--machine <machine>', 'the machine (default: the first Resource in inflow)')
    .addOption(
      new Option('--rule <rule>', `how the next item is chosen (default: as saved, or ${DEFAULT_RULE})`).choices(RULES),
    )
    .option('--at <moment>', 'when the queues were counted (default: as saved, or the plan start)', moment)
    .option('--on <item>', 'the item that it is set up for (default: as saved, or the first of its Family)')
    .option('--from-plan', 'take the inflow from the work that the plan sends to the machine')
    .addOption(methodOption('the saved plan'))
    .option(
      '--days <n>',
      'how many days to simulate (default: 20 of the longest cycle)',
      decimalNumber(1, CYCLE_LIMITS.days),
    )
    .addOption(new Option('--noise <noise>', noiseHelp).choices(NOISES))
    .option('--seed <n>', 'the same seed gives the same arrivals', seed, 1)
    .option('--compare', "also compare every rule's cost, with confidence intervals")
    .option(
      '--runs <n>',
      `how often to simulate each rule (default: ${COMPARISON_RUNS})`,
      wholeNumber(2, CYCLE_LIMITS.runs),
    )
    .option('--out <file>', 'write a page to print (.html) or a workbook (.xlsx)', fileEndingIn('.html', '.xlsx'))
    .action(cycles);
}
