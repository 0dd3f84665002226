import { Command, Option } from 'commander';
import type { AllocationResult } from '../../src-core/allocation/allocate';
import type { Allocation } from '../../src-core/allocation/allocation';
import type { EarlinessTrial } from '../../src-core/allocation/earliness';
import { DEFAULT_ALLOCATION, MODELS, type AllocationSettings } from '../../src-core/allocation/settings';
import { pairsOfPlan, usedPairs } from '../../src-core/allocation/start';
import { InputError } from '../../src-core/plant/problems';
import { HORIZON_DAYS } from '../../src-core/plant/time';
import type { Engine } from '../engine/engine';
import type { LoadedPlant } from '../service/any-plant';
import { checkOutputFile } from '../service/commands/output-files';
import { fileEndingIn, wholeNumber } from './flags';
import { addSearchFlags, budgetOf, checkSaving, type SearchFlags } from './method-flags/search-flags';
import { note, noteAll, printResult, warn, type JsonFlag } from './output';
import type { ReadingFlags } from './reading-flags';
import { loadAndWarn, PLANT_HELP, stopOnInterrupt, withEngine } from './shared-steps';

interface Flags extends JsonFlag, ReadingFlags, SearchFlags, Pick<AllocationSettings, 'model' | 'moreDaysEarly'> {
  tryDaysEarly?: true;
  out?: string;
  schedule?: string;
}

function settingsOf(flags: Flags): AllocationSettings {
  const { threads, model, moreDaysEarly } = flags;
  if (model && threads !== undefined)
    throw new InputError('--model runs HiGHS on one thread, so it takes no --threads.');
  return { ...budgetOf(flags, DEFAULT_ALLOCATION), threads, model, moreDaysEarly };
}

async function search(
  engine: Engine,
  { tables, today, current, outdated }: LoadedPlant,
  settings: AllocationSettings,
  triesDays: boolean,
): Promise<{ result: AllocationResult; trials?: EarlinessTrial[] }> {
  const saved = current ?? outdated;
  const start = saved?.method === 'allocation' && !settings.model ? pairsOfPlan(saved) : undefined;
  if (start) note('Starting from the saved allocation.');
  const { standingNotes } = await import('./summaries/allocation-summary');
  stopOnInterrupt(engine);
  const result = await engine.allocate({ tables, today, settings, start, watch: false }, standingNotes());
  if (!triesDays || result.ending === 'stopped') return { result };

  const [{ tryMoreDays }, trials] = [await import('../../src-core/allocation/earliness'), [] as EarlinessTrial[]];
  async function searchAgain(more: AllocationSettings, from: Allocation): Promise<Allocation | null> {
    const again = await engine.allocate({ tables, today, settings: more, start: usedPairs(from), watch: false });
    return again.ending === 'stopped' ? null : again.allocation;
  }
  for await (const trial of tryMoreDays(result.allocation, settings, searchAgain)) trials.push(trial);
  return { result, trials };
}

async function allocate(path: string, flags: Flags): Promise<void> {
  const settings = settingsOf(flags);
  checkSaving(flags, path);
  for (const file of [flags.out, flags.schedule]) if (file) checkOutputFile(file, path);
  const { plant, result, trials } = await withEngine(async (engine) => {
    const plant = await loadAndWarn(path, flags);
    return { plant, ...(await search(engine, plant, settings, flags.tryDaysEarly === true)) };
  });
  const { allocation, ending, seconds } = result;
  noteAll(allocation.notices);
  if (trials?.length === 1) note('No item has a Days early, so more days would change nothing.');

  if (flags.out || flags.schedule || flags.save) {
    const { writeAllocation } = await import('../service/commands/allocation-files');
    warn(await writeAllocation(plant, allocation, trials, flags));
    for (const file of [flags.out, flags.schedule]) if (file) note(`Wrote ${file}`);
    if (flags.save) note('The allocation is now the saved plan.');
  }
  const [{ allocationToJson }, { allocationSummary }] = await Promise.all([
    import('../../src-core/allocation/allocation-json'),
    import('./summaries/allocation-summary'),
  ]);
  const json = { ...allocationToJson(allocation), search: { ending, seconds }, daysEarlyTrials: trials };
  printResult(flags, json, () => allocationSummary(result, trials));
}

export function allocateCommand(): Command {
  const command = new Command('allocate')
    .description('choose which machine makes what on each day, at the least cost; Ctrl-C ends with the best so far')
    .argument('<plant>', PLANT_HELP);
  return addSearchFlags(command, DEFAULT_ALLOCATION)
    .addOption(
      new Option('--model <model>', 'hand this formulation whole to HiGHS, in place of the search').choices(MODELS),
    )
    .option('--more-days-early <n>', "add this to every item's Days early", wholeNumber(0, HORIZON_DAYS))
    .option('--try-days-early', 'also show what 1, 2, 4 and 7 more days early would save')
    .option('--out <file>', 'also write the lists to a workbook', fileEndingIn('.xlsx'))
    .option('--schedule <file>', 'also write the schedule that follows the allocation', fileEndingIn('.json', '.xlsx'))
    .option('--save', "make that schedule the .plant file's saved plan")
    .action(allocate);
}
