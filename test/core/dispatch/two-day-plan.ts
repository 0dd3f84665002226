import { buildPlant } from '../../../src-core/plant/build-plant';
import { emptyTables, TABLES } from '../../../src-core/plant/tables';
import { startOf } from '../../../src-core/plant/time';
import { AIMS_OF_GOAL } from '../../../src-core/schedule/settings';

const rows = (table, given) =>
  given.map((row) => ({
    ...Object.fromEntries(Object.keys(TABLES[table].columns).map((field) => [field, null])),
    ...row,
  }));

const START = '2027-01-08 08:00:00';
export const at = (moment) => startOf(`2027-01-${moment}:00`) - startOf(START);

export const plant = buildPlant(
  {
    ...emptyTables(),
    settings: [{ setting: 'Plan start', value: START }],
    shifts: [{ calendar: 'Days', days: 'Mon-Fri', from: '08:00', to: '16:00' }],
    machines: rows('machines', [
      { machine: 'Saw', workCenter: 'Cutting', calendar: 'Days' },
      { machine: 'Oven' },
      { machine: 'Bench', workCenter: 'Cutting', calendar: 'Days' },
    ]),
    orders: rows('orders', [
      { order: 'A', item: 'Frame', quantity: 2, due: '2027-01-11', customer: 'Acme' },
      { order: 'B', item: 'Pin', quantity: 5, due: '2027-01-08 08:30:00' },
    ]),
  },
  '2027-01-01',
);

function operation(job, step, machine, [setupStart, setupEnd, start, end]) {
  const times = { setupStart: at(setupStart), setupEnd: at(setupEnd), start: at(start), end: at(end) };
  return { job, step, machine, aid: null, ...times, setupSeconds: times.setupEnd - times.setupStart, runSeconds: 3600 };
}

/** From Friday the 8th to Tuesday the 12th. The saw's second job pauses over the weekend; the bench is set up early. */
export const schedule = {
  origin: plant.origin,
  method: 'edd',
  goal: 'due-dates',
  aims: AIMS_OF_GOAL['due-dates'],
  orders: [
    { order: 'A', done: at('12 10:00') },
    { order: 'B', done: at('08 09:00') },
  ],
  jobs: [
    { job: 'A/1', order: 'A', item: 'Tube', quantity: 8, feeds: [{ job: 'A/2', step: 10 }] },
    { job: 'A/2', order: 'A', item: 'Frame', quantity: 2, feeds: [] },
    { job: 'B/1', order: 'B', item: 'Pin', quantity: 5, feeds: [] },
  ],
  operations: [
    operation('A/1', 10, 'Saw', ['08 09:00', '08 09:30', '08 09:30', '11 10:00']),
    operation('A/1', 20, 'Oven', ['11 10:00', '11 10:00', '11 10:00', '12 00:00']),
    operation('A/2', 10, 'Bench', ['08 08:00', '08 08:15', '12 08:00', '12 10:00']),
    operation('B/1', 10, 'Saw', ['08 08:00', '08 08:00', '08 08:00', '08 09:00']),
  ],
  purchases: [],
};
