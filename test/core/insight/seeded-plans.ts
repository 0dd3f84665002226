import { buildPlant } from '../../../src-core/plant/build-plant';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { randomRows } from '../../support/random-plant';
import { tablesOf, TODAY } from '../../support/tables';

export const total = (values) => values.reduce((sum, value) => sum + value, 0);

export function planOf(tables, rule = 'edd') {
  const plant = buildPlant(tables, TODAY);
  return { tables, plant, schedule: scheduleByRule(plant, rule) };
}

export const seededPlans = (count) =>
  Array.from({ length: count }, (_, seed) => ({
    label: `seed ${seed}`,
    ...planOf(tablesOf(randomRows(seed)), ['edd', 'spt', 'fifo'][seed % 3]),
  }));

/** A and B each take an hour to cut and an hour to weld. Of the 8 bars, 3 are in stock, 2 on their way and 3 to buy. */
export const FRAMES = {
  machines: [{ machine: 'Saw' }, { machine: 'Welder' }],
  items: [{ item: 'Bar', stock: 3, leadDays: 2 }],
  receipts: [{ item: 'Bar', date: '2027-01-05', quantity: 2 }],
  bom: [
    { parent: 'Frame', component: 'Tube', quantity: 1 },
    { parent: 'Tube', component: 'Bar', quantity: 2 },
  ],
  routings: [
    { item: 'Tube', step: 10, resource: 'Saw', runMinutes: 30 },
    { item: 'Frame', step: 10, resource: 'Welder', runMinutes: 30 },
  ],
  orders: [
    { order: 'A', item: 'Frame', quantity: 2, due: '2027-01-05 12:00:00' },
    { order: 'B', item: 'Frame', quantity: 2, due: '2027-01-05' },
  ],
};
