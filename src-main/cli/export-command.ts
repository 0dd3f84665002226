import { Command, Option } from 'commander';
import type { Method } from '../../src-core/schedule/settings';
import type { PlanList } from '../service/commands/exporting';
import { savedOrFreshPlan } from '../service/commands/scheduling';
import { printResult, type JsonFlag } from './output';
import type { ReadingFlags } from './reading-flags';
import { loadAndWarn, methodOption, notePlan, PLANT_HELP, stopOnInterrupt, withEngine } from './shared-steps';

interface Flags extends JsonFlag, ReadingFlags {
  out: string;
  list?: PlanList;
  method?: Method;
}

const LISTS: PlanList[] = ['schedule', 'orders', 'purchases'];

async function exportFiles(path: string, flags: Flags): Promise<string[]> {
  const { exportTables, planGrids, writeGrids } = await import('../service/commands/exporting');
  const { list, method, out } = flags;
  if (!list) return exportTables(out, await loadAndWarn(path, flags));
  return withEngine(async (engine) => {
    const plant = await loadAndWarn(path, flags);
    stopOnInterrupt(engine);
    const { schedule, saved } = await savedOrFreshPlan(engine, plant, method);
    notePlan({ method: schedule.method, saved }, method);
    return writeGrids(out, planGrids(list, plant, schedule), path);
  });
}

export function exportCommand(): Command {
  return new Command('export')
    .description("write a plant's tables in their clean spelling, or a list from its plan")
    .argument('<plant>', PLANT_HELP)
    .requiredOption('--out <file.xlsx|folder>', 'a workbook, or a folder for CSV files; for a list, also a .csv file')
    .addOption(new Option('--list <list>', 'write this list from the plan, and not the tables').choices(LISTS))
    .addOption(methodOption('the saved plan if it is current').implies({ list: 'schedule' }))
    .action(async (path: string, flags: Flags) => {
      const files = await exportFiles(path, flags);
      printResult(flags, { files }, () => files.map((file) => `Wrote ${file}`).join('\n'));
    });
}
