import { expect, test } from 'vitest';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { HOUR } from '../../../src-core/plant/time';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import {
  withExtraShift,
  withLateReceipt,
  withLongerLead,
  withRushOrder,
  withTwinMachine,
} from '../../../src-core/what-if/starters';
import { tablesOf, TODAY } from '../../support/tables';

const SHOP = tablesOf({
  machines: [{ machine: 'SAW' }],
  routings: [{ item: 'SLAT', step: 10, resource: 'SAW', runMinutes: 60 }],
  changeovers: [{ resource: 'SAW', from: 'OAK', to: 'PINE', minutes: 5 }],
  bom: [{ parent: 'SLAT', component: 'LOG', quantity: 1 }],
  orders: ['A', 'B'].map((order) => ({ order, item: 'SLAT', quantity: 2 })),
});
const hoursDone = (tables) => scheduleByRule(buildPlant(tables, TODAY), 'edd').orders.map(({ done }) => done / HOUR);

test('another machine takes on the work and the changeovers of its twin', () => {
  const twinned = withTwinMachine(SHOP, 'SAW', 'SAW2');
  expect([hoursDone(SHOP), hoursDone(twinned)]).toEqual([
    [2, 4],
    [2, 2],
  ]);
  expect(twinned.changeovers.map(({ resource }) => resource)).toEqual(['SAW', 'SAW2']);
});

test('a longer lead time holds up the work, even for an item without a row', () => {
  expect(hoursDone(withLongerLead(SHOP, 'LOG', 1))).toEqual([26, 28]);
});

test('an extra shift repeats weekly, and may run through the night', () => {
  const shift = { resource: null, day: '2027-01-09', from: '22:00', to: '06:00', weeks: 2 };
  expect(withExtraShift(SHOP, shift).overtime).toEqual([
    { resource: null, from: '2027-01-09 22:00:00', to: '2027-01-10 06:00:00' },
    { resource: null, from: '2027-01-16 22:00:00', to: '2027-01-17 06:00:00' },
  ]);
});

test('a receipt that is delayed onto another joins it', () => {
  const receipts = ['2027-01-05', '2027-01-07'].map((date) => ({ item: 'LOG', date, quantity: 2 }));
  expect(withLateReceipt({ ...SHOP, receipts }, receipts[0], 2).receipts).toEqual([{ ...receipts[1], quantity: 4 }]);
});

test('a code that is in use is refused', () => {
  expect(() => withRushOrder(SHOP, SHOP.orders[0])).toThrow('There is an order A already');
  expect(() => withTwinMachine(SHOP, 'SAW', 'SAW')).toThrow('There is a machine or work center SAW already');
});
