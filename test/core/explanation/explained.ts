import { Explainer } from '../../../src-core/explanation/explainer';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { randomRows } from '../../support/random-plant';
import { plantOf, tablesOf } from '../../support/tables';

/** A plant planned by due date, with the explanation of any order by its code. */
export function explained(rows) {
  const [plant, tables] = [plantOf(rows), tablesOf(rows)];
  const schedule = scheduleByRule(plant, 'edd');
  const explainer = new Explainer(plant, schedule, tables);
  const explain = (id) => explainer.explain(plant.orders.find((order) => order.id === id));
  return { plant, tables, schedule, explainer, explain };
}

/** With a second order like each, so that work gets in the way of work. */
export function crowdedRows(seed) {
  const rows = randomRows(seed);
  return { ...rows, orders: rows.orders.flatMap((row) => [row, { ...row, order: `${row.order}b`, quantity: 7 }]) };
}

/** From Monday 08:00, A has the saw for six hours. B then needs it for four, two of which fall on Tuesday. */
export const SAW_SHOP = {
  settings: [{ setting: 'Plan start', value: '2027-01-04 08:00:00' }],
  shifts: [{ calendar: 'Days', days: 'Mon-Fri', from: '08:00', to: '16:00' }],
  machines: [{ machine: 'Saw', calendar: 'Days' }],
  routings: [
    { item: 'Rod', step: 10, resource: 'Saw', runMinutes: 60 },
    { item: 'Shaft', step: 10, resource: 'Saw', setupMinutes: 60, runMinutes: 60 },
  ],
  orders: [
    { order: 'A', item: 'Rod', quantity: 6, due: '2027-01-04 15:00:00' },
    { order: 'B', item: 'Shaft', quantity: 3, due: '2027-01-04' },
  ],
};
