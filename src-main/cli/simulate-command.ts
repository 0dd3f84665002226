import { Command } from 'commander';
import { LIMITS } from '../../src-core/plant/limits';
import type { Method } from '../../src-core/schedule/settings';
import { DEFAULT_RISK_SETTINGS } from '../../src-core/simulation/risk';
import { machineRiskGrid, orderRiskGrid } from '../../src-core/simulation/risk-grids';
import { riskToJson } from '../../src-core/simulation/risk-json';
import { checkRuns, mostRuns } from '../../src-core/simulation/runs';
import { checkOutputFile } from '../service/commands/output-files';
import { fileEndingIn, seed, wholeNumber } from './flags';
import { note, printResult, type JsonFlag } from './output';
import type { ReadingFlags } from './reading-flags';
import { loadAndWarn, loadDesk, methodOption, NOTHING_VARIES, PLANT_HELP } from './shared-steps';
import { riskSummary } from './summaries/risk-summary';

interface Flags extends JsonFlag, ReadingFlags {
  runs?: number;
  seed: number;
  method?: Method;
  out?: string;
}

async function simulate(path: string, flags: Flags): Promise<void> {
  if (flags.out) checkOutputFile(flags.out, path);
  const { assessRisk } = await import('../../src-core/simulation/assess');
  const plant = await loadAndWarn(path, flags);
  const runs = flags.runs ?? Math.min(DEFAULT_RISK_SETTINGS.runs, mostRuns(plant.tables.orders.length));
  checkRuns(runs, plant.tables.orders.length);
  const risk = assessRisk(await loadDesk(plant, flags.method), { runs, seed: flags.seed });
  if (!risk.varies) note(NOTHING_VARIES);
  if (flags.out) {
    const { writeGrids } = await import('../service/commands/exporting');
    await writeGrids(flags.out, [orderRiskGrid(risk), machineRiskGrid(risk)], path);
    note(`Wrote ${flags.out}`);
  }
  printResult(flags, riskToJson(risk), () => riskSummary(risk));
}

export function simulateCommand(): Command {
  return new Command('simulate')
    .description("run the plan under the plant's variation, and give each order's chance of being on time")
    .argument('<plant>', PLANT_HELP)
    .option('--runs <n>', `how many runs (default: ${DEFAULT_RISK_SETTINGS.runs})`, wholeNumber(1, LIMITS.runs))
    .option('--seed <n>', 'the same seed gives the same runs', seed, DEFAULT_RISK_SETTINGS.seed)
    .addOption(methodOption('the saved plan'))
    .option(
      '--out <file>',
      'also write the lists to a workbook, or that of orders to a .csv file',
      fileEndingIn('.xlsx', '.csv'),
    )
    .action(simulate);
}
