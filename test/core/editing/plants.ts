import fc from 'fast-check';
import { localNotation } from '../../../src-core/editing/local-notation';
import { localFormats } from '../../../src-core/locale/local-formats';
import { validateTables } from '../../../src-core/plant/validate';
import { randomRows } from '../../support/random-plant';
import { tablesOf, TODAY } from '../../support/tables';

/** A plant in which every kind of code is used in every place that it can be. */
export const everyUse = () =>
  tablesOf({
    machines: [
      { machine: 'Saw 1', workCenter: 'Saws', calendar: 'Days', family: 'Shaft' },
      { machine: 'Saw 2', workCenter: 'Saws' },
      { machine: 'Mill', calendar: 'Days', family: 'Steel' },
    ],
    shifts: [{ calendar: 'Days', days: 'Mon-Fri', from: '08:00', to: '16:00' }],
    downtime: [{ resource: 'Mill', from: '2027-01-06' }],
    overtime: [{ resource: 'Saws', from: '2027-01-09' }],
    aids: [{ aid: 'Jig' }],
    items: [{ item: 'Shaft' }, { item: 'Gear', family: 'Steel' }, { item: 'Bar' }],
    bom: [
      { parent: 'Shaft', component: 'Bar', step: 20, quantity: 2 },
      { parent: 'Shaft', component: 'Bar', quantity: 1 },
      { parent: 'Gear', component: 'Bar', quantity: 1 },
    ],
    routings: [
      { item: 'Shaft', step: 10, resource: 'Saws', runMinutes: 5 },
      { item: 'Shaft', step: 20, resource: 'Mill', runMinutes: 9, aid: 'Jig' },
      { item: 'Gear', step: 20, resource: 'Mill', runMinutes: 4 },
    ],
    changeovers: [{ resource: 'Mill', from: 'Shaft', to: 'Steel', minutes: 30 }],
    receipts: [{ item: 'Bar', date: '2027-01-05', quantity: 5 }],
    orders: [
      { order: 'A', item: 'Shaft', quantity: 2 },
      { order: 'B', item: 'Gear', quantity: 3 },
    ],
    inflow: [{ resource: 'Mill', item: 'Gear', from: '2027-01-04' }],
    issued: [
      { job: 'A-1', order: 'A', item: 'Shaft', quantity: 2, drawnToStep: 20 },
      { job: 'B-1', order: 'B', item: 'Gear', quantity: 3 },
    ],
    pins: [
      { job: 'A-1', step: 20, machine: 'Mill', start: '2027-01-05 09:00:00' },
      { job: 'B-1', step: 20, machine: 'Mill', start: '2027-01-05 13:00:00' },
    ],
    progress: [{ job: 'A-1', step: 20, machine: 'Mill', done: 1 }],
  });

export const SEEDED = { seed: 2027, numRuns: 150 };

export const anyPlant = fc.integer({ min: 1, max: 1e6 }).map((seed) => tablesOf(randomRows(seed)));

export const oneOf = (values, pick) => [...values][pick % [...values].length];

/** Checks copies, so that nothing is taken as sound for having been seen before. */
export const problemsOf = (tables) => validateTables(structuredClone(tables), TODAY);

export const notationOf = (locale) => localNotation(localFormats(locale), 2027);
