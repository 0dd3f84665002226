import { expect, test } from 'vitest';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { plantOf } from '../../support/tables';

const line = {
  machines: [{ machine: 'M1' }, { machine: 'M2' }],
  routings: [
    { item: 'A', step: 1, resource: 'M1', runMinutes: 10, setupMinutes: 5 },
    { item: 'A', step: 2, resource: 'M2', runMinutes: 10 },
  ],
};
const boundsOf = (orders, splitLots) =>
  scheduleByRule(plantOf({ ...line, orders }), 'edd', 'due-dates', splitLots).bounds;

test('whole lots cannot beat their path, and split ones not their busiest machine', () => {
  const orders = [{ order: 'O', item: 'A', quantity: 6, due: '2027-01-04 01:00:00', weight: 2 }];
  expect(boundsOf(orders, false)).toEqual({ makespanMinutes: 125, weightedTardinessMinutes: 130 });
  expect(boundsOf(orders, true)).toEqual({ makespanMinutes: 75, weightedTardinessMinutes: 30 });
});

test('orders that each could be on time, but not all, give a bound above zero', () => {
  const orders = [...'ABCDEFGHIJKL'].map((order) => ({ order, item: 'A', quantity: 1, due: '2027-01-04 01:00:00' }));
  // The best plan has 315 minutes.
  expect(boundsOf(orders, true).weightedTardinessMinutes).toBeGreaterThan(200);
  expect(boundsOf(orders, true).makespanMinutes).toBe(135);
});
