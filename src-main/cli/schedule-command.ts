import { Command, Option } from 'commander';
import { InputError } from '../../src-core/plant/problems';
import {
  AIMS,
  DEFAULT_SETTINGS,
  GOALS,
  isSearch,
  METHODS,
  type Aim,
  type Goal,
  type Method,
  type SolveSettings,
} from '../../src-core/schedule/settings';
import { checkOutputFile, writeText } from '../service/commands/output-files';
import { chooseAims, resultToJson, savePlanIn, solvePlant } from '../service/commands/scheduling';
import { aimList, scheduleFile } from './flags';
import { addDrumFlags, drumSettingsOf, type DrumFlags } from './method-flags/drum-flags';
import { addJitFlags, jitSettingsOf, type JitFlags } from './method-flags/jit-flags';
import { addSearchFlags, budgetOf, checkSaving, type SearchFlags } from './method-flags/search-flags';
import { note, print, warn, type JsonFlag } from './output';
import type { ReadingFlags } from './reading-flags';
import { progressNotes, scheduleSummary } from './summaries/schedule-summary';
import { loadAndWarn, PLANT_HELP, stopOnInterrupt, withEngine } from './shared-steps';

interface Flags extends JsonFlag, ReadingFlags, SearchFlags, DrumFlags, JitFlags {
  method: Method;
  goal: Goal;
  first?: Aim[];
  then?: Aim[];
  splitLots: boolean;
  out?: string;
}

function settingsOf(flags: Flags): SolveSettings {
  const { method, goal, first, then, splitLots, threads } = flags;
  const drum = drumSettingsOf(flags);
  if (drum && method !== 'dbr')
    throw new InputError('--days, --buffer, --constraint, --setups and --optimise need --method dbr.');
  if (method === 'jit' && (first || then || goal !== DEFAULT_SETTINGS.goal))
    throw new InputError('--method jit has aims of its own: leave out --goal, --first and --then.');
  const aims = first || then ? chooseAims(goal, first, then) : undefined;
  const budget = budgetOf(flags, DEFAULT_SETTINGS);
  return { method, goal, aims, splitLots, ...budget, threads, drum, ...jitSettingsOf(method, flags) };
}

async function schedule(path: string, flags: Flags): Promise<void> {
  const settings = settingsOf(flags);
  const searches = isSearch(settings.method) && !settings.paper;
  checkSaving(flags, path);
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
    stopOnInterrupt(engine);
    const result = await solvePlant(engine, plant, settings, searches ? progressNotes(settings.method) : undefined);
    warn([...result.oddCosts, ...result.brokenPins]);
    return { plant, result };
  });

  const isList = /\.(xlsx|csv)$/i.test(flags.out ?? '');
  const json = flags.json || (flags.out && !isList) ? JSON.stringify(resultToJson(result)) : '';
  if (isList) {
    const { planGrids, writeGrids } = await import('../service/commands/exporting');
    await writeGrids(flags.out!, planGrids('schedule', plant, result.schedule), path);
  } else if (flags.out) await writeText(flags.out, `${json}\n`);
  if (flags.out) note(`Wrote ${flags.out}`);
  if (flags.save) {
    await savePlanIn(plant, result.schedule);
    note('The plan is now the saved plan.');
  }
  print(flags.json ? json : scheduleSummary(result, plant.tables));
}

export function scheduleCommand(): Command {
  const { method, goal } = DEFAULT_SETTINGS;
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
    .option('--no-split-lots', 'keep jobs as large as Max lot allows');
  addSearchFlags(command, DEFAULT_SETTINGS)
    .option('--out <file>', 'write the schedule to a workbook (.xlsx), a .csv file, or any other as JSON', scheduleFile)
    .option('--save', "make the plan the .plant file's saved plan");
  return addJitFlags(addDrumFlags(command, 'for dbr: ')).action(schedule);
}
