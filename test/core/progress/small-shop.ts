import { buildPlant } from '../../../src-core/plant/build-plant';
import { issueJobs } from '../../../src-core/progress/issue-jobs';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { tablesOf, TODAY } from '../../support/tables';

export const planOf = (tables) => scheduleByRule(buildPlant(tables, TODAY), 'edd');

/** Order A has job A/1, which saws and mills 10 shafts from 2 bars each, and job A/2, which assembles them into pumps. */
export function smallShop(rows = {}) {
  const tables = tablesOf({
    settings: [{ setting: 'Plan start', value: `${TODAY} 08:00:00` }],
    machines: [{ machine: 'Saw' }, { machine: 'Mill' }, { machine: 'Bench' }],
    items: [{ item: 'Bar', stock: 30, leadDays: 3 }, { item: 'Shaft', family: 'Steel' }, { item: 'Pump' }],
    bom: [
      { parent: 'Shaft', component: 'Bar', quantity: 2 },
      { parent: 'Pump', component: 'Shaft', quantity: 1 },
    ],
    routings: [
      { item: 'Shaft', step: 10, resource: 'Saw', runMinutes: 6, waitMinutes: 30 },
      { item: 'Shaft', step: 20, resource: 'Mill', runMinutes: 12 },
      { item: 'Pump', step: 10, resource: 'Bench', runMinutes: 30 },
    ],
    orders: [{ order: 'A', item: 'Pump', quantity: 10, due: `${TODAY} 17:00:00` }],
    ...rows,
  });
  return issueJobs(tables, planOf({ ...tables, progress: [] }));
}

export const reporting = (tables, ...progress) => ({ ...tables, progress: tablesOf({ progress }).progress });

/** With all that has been reported. */
export const stockIn = (tables) =>
  Object.fromEntries(buildPlant(tables, TODAY).items.map((item) => [item.id, item.stock]));
