import { expect, test } from 'vitest';
import { missingMaterial } from '../../../src-core/insight/missing-material';
import { arrivalIfOrdered, purchaseLines, withReceipts } from '../../../src-core/insight/purchase-list';
import { shortagesOf } from '../../../src-core/insight/shortages';
import { balancesOf, stockMoves } from '../../../src-core/insight/stock';
import { operationKey } from '../../../src-core/plant/look-ups';
import { DAY, startOf } from '../../../src-core/plant/time';
import { validateTables } from '../../../src-core/plant/validate';
import { tablesOf, TODAY } from '../../support/tables';
import { FRAMES, planOf, seededPlans, total } from './seeded-plans';

const plans = seededPlans(120);
const frames = planOf(tablesOf(FRAMES));

function expectBalanced({ plant, schedule }, label) {
  for (const [item, moves] of stockMoves(plant, schedule)) {
    const balances = balancesOf(item, moves);
    // A step of no time hands over in the moment in which it draws, so only a moment's last balance counts.
    const levels = new Map(balances.map(({ time, balance }) => [time, balance]));
    expect(Math.min(...levels.values()), `${label} ${item.id}`).toBeGreaterThanOrEqual(0);
    if (moves.some(({ kind }) => kind === 'purchase')) expect(balances.at(-1).balance, `${label} ${item.id}`).toBe(0);
  }
}

test('a plan never takes stock below zero, and leaves nothing of what it buys', () => {
  for (const plan of plans) expectBalanced(plan, plan.label);
});

test('what is short is what the plan buys', () => {
  for (const { plant, schedule, label } of plans) {
    const shortages = shortagesOf(stockMoves(plant, schedule));
    const bought = Map.groupBy(schedule.purchases, ({ item }) => item);
    expect(shortages.map(({ item }) => item.id).sort(), label).toEqual([...bought.keys()].sort());
    for (const { item, quantity, orderBy } of shortages) {
      expect(quantity, label).toBeGreaterThan(total(bought.get(item.id).map((each) => each.quantity)) - 1e-5);
      expect(orderBy, label).toBe(Math.min(...bought.get(item.id).map((each) => each.orderBy)));
    }
  }
});

test('all that is drawn beyond the stock on hand is missing, and the plan brings it in time', () => {
  let flagged = 0;
  for (const { plant, schedule, label } of plans) {
    const moves = stockMoves(plant, schedule);
    const lacks = missingMaterial(moves);
    for (const [item, own] of moves) {
      let taken = 0;
      for (const { quantity, operation } of own.filter((move) => move.quantity < 0)) {
        taken -= quantity;
        if (!operation) continue;
        const found = (lacks.get(operationKey(operation)) ?? []).filter((lack) => lack.item === item.id);
        const expected = Math.min(-quantity, Math.max(0, taken - item.stock));
        expect(total(found.map((lack) => lack.quantity)), label).toBeCloseTo(expected, 4);
        expect(
          found.filter(({ isLate }) => isLate),
          label,
        ).toEqual([]);
        flagged += found.length;
      }
    }
  }
  expect(flagged).toBeGreaterThan(100);
});

test('once all purchases are marked as ordered, nothing is short or left to buy', () => {
  for (const { tables, plant, schedule, label } of plans.slice(0, 40)) {
    const ordered = purchaseLines(schedule, TODAY).map((line) => ({
      ...line,
      arrives: arrivalIfOrdered(line, plant.origin, TODAY),
    }));
    const after = planOf({ ...tables, receipts: withReceipts(tables.receipts, ordered) });
    expect(validateTables(after.tables, TODAY), label).toEqual([]);
    expect([after.schedule.purchases, shortagesOf(stockMoves(after.plant, after.schedule))], label).toEqual([[], []]);
  }
});

test('an item’s movements come in time order, each with the stock after it', () => {
  const [bar, moves] = [...stockMoves(frames.plant, frames.schedule)].find(([item]) => item.id === 'Bar');
  expect(balancesOf(bar, moves).map(({ kind, time, order, balance }) => [kind, time / DAY, order, balance])).toEqual([
    ['receipt', 1, null, 5],
    ['draw', 1, 'A', 1],
    ['purchase', 2, 'B', 4],
    ['draw', 2, 'B', 0],
  ]);
});

test('a purchase is overdue from the day after its order-by date, and then arrives later than planned', () => {
  const lineOn = (today) => purchaseLines(frames.schedule, today)[0];
  expect(['2027-01-03', '2027-01-04', '2027-01-05'].map((day) => lineOn(day).urgency)).toEqual([
    'later',
    'today',
    'overdue',
  ]);
  expect(arrivalIfOrdered(lineOn('2027-01-05'), frames.plant.origin, '2027-01-05')).toBe(startOf('2027-01-07'));
});

test('what arrives with an existing receipt is added to it', () => {
  const ordered = [{ item: 'Bar', quantity: 0.1, arrives: startOf('2027-01-05') }];
  expect(withReceipts(FRAMES.receipts, ordered)).toEqual([{ item: 'Bar', date: '2027-01-05', quantity: 2.1 }]);
});
