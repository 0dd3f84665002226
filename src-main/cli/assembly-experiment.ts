// Runs the just-in-time experiment with the ordinary engine, and writes it as text.
import { join } from 'node:path';
import { DESIGNS, FIRST_DAY } from '../../src-core/jit/paper/cases';
import { runAssemblyExperiment, type AssemblyResult, type Laboratory } from '../../src-core/jit/paper/experiment';
import { tableGrids } from '../../src-core/reports/table-grids';
import { scheduleToJson } from '../../src-core/schedule/schedule-json';
import { DEFAULT_SETTINGS, PAPER_METHODS, type SolveSettings } from '../../src-core/schedule/settings';
import { writeFolderAtomically } from '../exchange/write-atomically';
import { gridToCsv } from '../exchange/writing/write-grids';
import { aligned, counted, note, percent } from './output';
import { withEngine } from './shared-steps';

export type AssemblySettings = Pick<SolveSettings, 'seed' | 'seconds' | 'iterations'>;

const caseWriter =
  (out: string | undefined): Laboratory['onCase'] =>
  async (number, tables, { methods, jit }) => {
    if (out) {
      const plans = [
        ...methods.map((schedule, method) => [`method-${method}`, schedule] as const),
        ['jit', jit] as const,
      ];
      const files = plans.flatMap(([name, schedule]) =>
        schedule ? { name: `${name}.json`, bytes: Buffer.from(JSON.stringify(scheduleToJson(schedule))) } : [],
      );
      const sheets = tableGrids(tables).filter(({ rows }) => rows.length > 0);
      await writeFolderAtomically(join(out, `case-${number}`), [...sheets.map(gridToCsv), ...files]);
    }
    note(`${number} of ${DESIGNS.length} cases`);
  };

export function assemblyExperiment(chosen: AssemblySettings, out?: string): Promise<AssemblyResult> {
  const settings: SolveSettings = { ...DEFAULT_SETTINGS, ...chosen, method: 'jit' };
  return withEngine((engine) =>
    runAssemblyExperiment(chosen.seed, {
      planJustInTime: async (tables) =>
        (await engine.solve({ tables, today: FIRST_DAY, settings, watch: false })).schedule,
      onCase: caseWriter(out),
    }),
  );
}

const cost = (value: number | undefined): string => value?.toFixed(1) ?? 'no plan';

export function assemblyTables({ seed, cases, means, saving, paperPlanCosts }: AssemblyResult): string {
  const headers = (kind: string): string[] => PAPER_METHODS.map((method) => `${kind} ${method}`);
  const rows = cases.map(({ methods, jit, ...each }) => [
    ...[each.case, each.centers, each.orders, each.spread, each.operations].map(String),
    ...methods.map((method) => cost(method?.planCost)),
    ...methods.map((method) => cost(method?.holdingCost)),
    cost(jit.holdingCost),
  ]);
  const late = cases.reduce((sum, { jit }) => sum + jit.lateOrders, 0);
  return [
    `${cases.length} cases, seed ${seed}. "Plan" is the cost of a method's period plan, and "Schedule" the holding cost of its schedule.`,
    '',
    aligned([
      ['Case', 'Centers', 'Orders', 'Spread', 'Operations', ...headers('Plan'), ...headers('Schedule'), 'jit'],
      ...rows,
    ]),
    '',
    aligned([
      [`Means of the ${counted(means.cases, 'case')} that all three plan`, ...headers('Method'), 'jit'],
      ['Period plan, paper', ...paperPlanCosts.map(cost)],
      ['Period plan', ...means.methods.map(({ planCost }) => cost(planCost))],
      ['Schedule', ...means.methods.map(({ holdingCost }) => cost(holdingCost)), cost(means.jit)],
    ]),
    '',
    `jit is on average ${percent(saving)} below method 2's schedule, with ${counted(late, 'late order')}.`,
  ].join('\n');
}
