import { readStation } from '../../../src-core/cycles/read-station';
import { tablesOf, TODAY } from '../../support/tables';

export const inflowOf = (item, perDay, more = {}) => ({ resource: 'Booth', item, from: TODAY, perDay, ...more });
export const routingOf = (item, more = {}) => ({
  item,
  step: 10,
  resource: 'Booth',
  setupMinutes: 60,
  runMinutes: 10,
  setupCost: 100,
  ...more,
});

/** A booth that is half full with two colours. */
export const booth = (more = {}) =>
  tablesOf({
    machines: [{ machine: 'Booth' }],
    items: ['Red', 'Blue'].map((item) => ({ item, holdingCost: 1 })),
    routings: ['Red', 'Blue'].map((item) => routingOf(item)),
    inflow: [inflowOf('Red', 48), inflowOf('Blue', 24)],
    ...more,
  });

export const stationOf = (more, choice) => readStation(booth(more), TODAY, choice);

export const DAY_SHIFT = {
  machines: [{ machine: 'Booth', calendar: 'Day', family: 'Red' }],
  shifts: [{ calendar: 'Day', days: 'Mon-Fri', from: '08:00', to: '16:00' }],
};
