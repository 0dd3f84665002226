import { Command, Option } from 'commander';
import { oddCostWarning } from '../../src-core/jit/odd-costs';
import { buildPlant } from '../../src-core/plant/build-plant';
import { InputError, type Problem } from '../../src-core/plant/problems';
import {
  AIMS,
  DEFAULT_SETTINGS,
  GOALS,
  isSearch,
  MAX_SECONDS,
  MAX_SEED,
  MAX_THREADS,
  METHODS,
  type Aim,
  type Goal,
  type Method,
  type SolveSettings,
} from '../../src-core/schedule/settings';

import type { LoadedPlant } from '../service/any-plant';
import { checkOutputFile, writeText } from '../service/commands/output-files';
import { isPlantFile } from '../service/plant-paths';
import { chooseAims, resultToJson, savePlanIn, solvePlant } from '../service/commands/scheduling';
import { addDrumFlags, drumSettingsOf, type DrumFlags } from './method-flags/drum-flags';
import { aimList, decimalNumber, scheduleFile, wholeNumber } from './flags';
import { addJitFlags, jitSettingsOf, type JitFlags } from './method-flags/jit-flags';
import { note, print, warn, type JsonFlag } from './output';
import type { ReadingFlags } from './reading-flags';
import { progressNotes, scheduleSummary } from './summaries/schedule-summary';
import { loadAndWarn, PLANT_HELP, stopOnInterrupt, withEngine } from './shared-steps';

interface Flags extends JsonFlag, ReadingFlags, DrumFlags, JitFlags {
  method: Method;
  goal: Goal;
  first?: Aim[];
  then?: Aim[];
  splitLots: boolean;
  seconds?: number;
  iterations?: number;
  seed: number;
  threads?: number;
  out?: string;
  save?: true;
}

function settingsOf({
  method,
  goal,
  first,
  then,
  splitLots,
  seconds,
  iterations,
  seed,
  threads,
  ...others
}: Flags): SolveSettings {
  const drum = drumSettingsOf(others);
  if (drum && method !== 'dbr')
    throw new InputError('--days, --buffer, --constraint, --setups and --optimise need --method dbr.');
  if (method === 'jit' && (first || then || goal !== DEFAULT_SETTINGS.goal))
    throw new InputError('--method jit has aims of its own: leave out --goal, --first and --then.');
  const aims = first || then ? chooseAims(goal, first, then) : undefined;
  seconds ??= iterations === undefined ? DEFAULT_SETTINGS.seconds : MAX_SECONDS;
  return { method, goal, aims, splitLots, seconds, iterations, seed, threads, drum, ...jitSettingsOf(method, others) };
}

function oddCostWarnings({ tables, today }: LoadedPlant): Problem[] {
  const message = oddCostWarning(buildPlant(tables, today));
  return message === null ? [] : [{ table: 'items', message }];
}

async function schedule(path: string, flags: Flags): Promise<void> {
  const settings = settingsOf(flags);
  const searches = isSearch(settings.method) && !settings.paper;
  if (flags.save && !isPlantFile(path))
    throw new InputError('--save needs a .plant file. Make one with `drumline import`.');
  if (flags.out) checkOutputFile(flags.out, path);

  const { plant, result } = await withEngine(async (engine) => {
    const plant = await loadAndWarn(path, flags);
    if (searches && plant.current) note('Starting from the saved plan.');
    if (
      settings.method === 'optimise' &&
      settings.aims &&
      settings.aims['stay-close'] !== 'ignore' &&
      !plant.published
    ) {
      warn([{ message: 'The plant has no published plan to stay close to.' }]);
    }
    if (settings.method === 'jit') warn(oddCostWarnings(plant));
    stopOnInterrupt(engine);
    const result = await solvePlant(engine, plant, settings, searches ? progressNotes(settings.method) : undefined);
    warn(result.brokenPins);
    return { plant, result };
  });

  const isList = /\.(xlsx|csv)$/i.test(flags.out ?? '');
  const json = flags.json || (flags.out && !isList) ? JSON.stringify(resultToJson(result)) : '';
  if (isList) {
    const { planGrids, writeGrids } = await import('../service/commands/exporting');
    await writeGrids(flags.out!, planGrids('schedule', plant, result.schedule), path);
  } else if (flags.out) await writeText(flags.out, `${json}\n`);
  if (flags.save) await savePlanIn(plant, result.schedule);
  print(flags.json ? json : scheduleSummary(result, plant.tables));
}

export function scheduleCommand(): Command {
  const { method, goal, seconds, seed } = DEFAULT_SETTINGS;
  const command = new Command('schedule')
    .description('plan a plant; Ctrl-C ends the search with the best plan so far')
    .argument('<plant>', PLANT_HELP)
    .addOption(
      new Option('--method <method>', 'the optimiser, a dispatching rule, drum-buffer-rope or just in time')
        .choices(METHODS)
        .default(method),
    )
    .addOption(new Option('--goal <goal>', 'what to optimise').choices(GOALS).default(goal))
    .option('--first <aims>', `the aims that come first, with commas between: ${AIMS.join(', ')}`, aimList)
    .option('--then <aims>', 'the aims to improve where that costs the first nothing, or "none"', aimList)
    .option('--no-split-lots', 'keep jobs as large as Max lot allows')
    .option(
      '--seconds <n>',
      `the search's time limit (default: ${seconds}; none with --iterations)`,
      decimalNumber(0, MAX_SECONDS),
    )
    .option(
      '--iterations <n>',
      'a budget of work: the same seed, threads and iterations give the same plan',
      wholeNumber(0, Number.MAX_SAFE_INTEGER),
    )
    .option('--seed <n>', "the seed of the search's random choices", wholeNumber(0, MAX_SEED), seed)
    .option('--threads <n>', 'threads to search on (default: one for each core)', wholeNumber(1, MAX_THREADS))
    .option('--out <file>', 'write the schedule to a workbook (.xlsx), a .csv file, or any other as JSON', scheduleFile)
    .option('--save', "make the plan the .plant file's saved plan");
  return addJitFlags(addDrumFlags(command, 'for dbr: ')).action(schedule);
}
