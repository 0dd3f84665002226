// The just-in-time experiment as text.
import type { AssemblyResult } from '../../../src-core/jit/paper/experiment';
import { PAPER_METHODS } from '../../../src-core/schedule/settings';
import { aligned, counted, percent } from '../output';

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
