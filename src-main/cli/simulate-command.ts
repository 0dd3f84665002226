import { Command } from 'commander';
import { LIMITS } from '../../src-core/plant/limits';
import { stamp, toMinute } from '../../src-core/plant/time';
import type { Method } from '../../src-core/schedule/settings';
import type { Estimate } from '../../src-core/simulation/estimates';
import { DEFAULT_RISK_SETTINGS, type Risk } from '../../src-core/simulation/risk';
import { culpritName, machineRiskGrid, orderRiskGrid } from '../../src-core/simulation/risk-grids';
import { riskToJson } from '../../src-core/simulation/risk-json';
import { checkRuns, mostRuns } from '../../src-core/simulation/runs';
import { checkOutputFile } from '../service/commands/output-files';
import { fileEndingIn, seed, wholeNumber } from './flags';
import { aligned, counted, figure, note, percent, printResult, type JsonFlag } from './output';
import type { ReadingFlags } from './reading-flags';
import { loadAndWarn, loadDesk, methodOption, NOTHING_VARIES, PLANT_HELP } from './shared-steps';

interface Flags extends JsonFlag, ReadingFlags {
  runs?: number;
  seed: number;
  method?: Method;
  out?: string;
}

const LINES = 10;

const ranged = ({ value, low, high }: Estimate, write: (value: number) => string): string =>
  low === high ? write(value) : `${write(value)} (${write(low)} to ${write(high)})`;

function summary(risk: Risk): string {
  const at = (time: number | null): string => toMinute(stamp(risk.origin + time!));
  // Those that the plan itself has late are no news, so they come last.
  const isPlannedLate = ({ planned, due }: Risk['orders'][number]): number => Number(planned > due!);
  const atRisk = risk.orders
    .filter(({ onTime }) => onTime.value < 1)
    .sort((a, b) => isPlannedLate(a) - isPlannedLate(b) || a.onTime.value - b.onTime.value);
  const busiest = risk.machines.toSorted((a, b) => b.utilisation.value - a.utilisation.value);
  const table = (headers: string[], rows: string[][], all: number): string =>
    all === 0 ? '' : aligned([headers, ...rows]) + (all > LINES ? `\nand ${figure(all - LINES)} more` : '');
  return [
    `Late orders in ${counted(risk.runs, 'run')}: ${ranged(risk.lateOrders, figure)} of ${figure(risk.orders.length)}. The plan has ${figure(risk.plannedLateOrders)}.`,
    table(
      ['Order', 'On time', 'Due', 'Planned', 'P50', 'P90'],
      atRisk
        .slice(0, LINES)
        .map((row) => [
          row.order,
          ranged(row.onTime, percent),
          ...[row.due, row.planned, row.p50.value, row.p90.value].map(at),
        ]),
      atRisk.length,
    ),
    table(
      ['Cause', 'Orders made late', 'Share'],
      risk.culprits
        .slice(0, LINES)
        .map((row) => [culpritName(row), ranged(row.lateOrders, figure), percent(row.share)]),
      risk.culprits.length,
    ),
    table(
      ['Machine', 'Busy', 'Down', 'Jobs waiting'],
      busiest
        .slice(0, LINES)
        .map((row) => [
          row.machine,
          percent(row.utilisation.value),
          percent(row.down.value),
          ranged(row.queue, figure),
        ]),
      busiest.length,
    ),
  ]
    .filter(Boolean)
    .join('\n\n');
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
  printResult(flags, riskToJson(risk), () => summary(risk));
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
