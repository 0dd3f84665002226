import { expect, test } from 'vitest';
import { leversFor } from '../../../src-core/explanation/candidates';
import { Explainer } from '../../../src-core/explanation/explainer';
import { findRemedies } from '../../../src-core/explanation/remedies';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { DAY, HOUR } from '../../../src-core/plant/time';
import { act } from '../../../src-core/steering/act';
import { TODAY } from '../../support/tables';
import { crowdedRows, explained, SAW_SHOP } from './explained';

function deskOf(rows) {
  const { tables, schedule } = explained(rows);
  return { tables, schedule, today: TODAY };
}

function remediesFor(desk, id) {
  const plant = buildPlant(desk.tables, TODAY);
  const [explainer, order] = [new Explainer(plant, desk.schedule, desk.tables), plant.orders.find((o) => o.id === id)];
  return [...findRemedies(desk, plant, order, leversFor(explainer, explainer.explain(order)))].at(-1) ?? [];
}

const actionsFor = (rows) => remediesFor(deskOf(rows), 'B').map(({ action }) => action);
const onlyB = (order = {}) => ({ ...SAW_SHOP, orders: [{ ...SAW_SHOP.orders[1], ...order }] });

test('of two remedies that bring an order in on time, the one that costs others nothing comes first', () => {
  expect(remediesFor(deskOf(SAW_SHOP), 'B')).toMatchObject([
    {
      action: { kind: 'overtime', resource: 'Saw', spans: [[8 * HOUR, 10 * HOUR]] },
      lateBy: 0,
      losing: { orders: [] },
    },
    { action: { kind: 'expedite', weight: 2 }, lateBy: 0, losing: { orders: ['A'] }, newlyLate: 1 },
  ]);
});

test('work that runs over a weekend is offered a Saturday, unless that is a holiday', () => {
  const rows = onlyB({ quantity: 46, due: '2027-01-10' });
  const saturday = { kind: 'overtime', resource: 'Saw', spans: [[5 * DAY, 5 * DAY + 8 * HOUR]] };
  expect(actionsFor(rows)).toContainEqual(saturday);
  expect(actionsFor({ ...rows, downtime: [{ from: '2027-01-09' }] })).not.toContainEqual(saturday);
});

test('material is hastened by no more than it takes, and by no more than half the time left', () => {
  const bom = [{ parent: 'Shaft', component: 'Bar', quantity: 2 }];
  const bought = (due) => ({ ...onlyB({ due }), bom, items: [{ item: 'Bar', leadDays: 4 }] });
  expect(actionsFor(bought('2027-01-07'))).toMatchObject([
    { kind: 'hasten', quantity: 6, to: 3 * DAY, isPurchase: true },
  ]);
  expect(actionsFor(bought('2027-01-04'))).toMatchObject([{ kind: 'hasten', to: 2 * DAY }]);
  const receipts = [{ item: 'Bar', date: '2027-01-08 08:00:00', quantity: 50 }];
  expect(actionsFor({ ...bought('2027-01-07'), receipts })).toContainEqual(
    expect.objectContaining({ kind: 'hasten', quantity: 50, to: 3 * DAY, isPurchase: false }),
  );
});

test('a purchase is rushed for the order in the way too, if that waits for the same item', () => {
  const actions = actionsFor({
    ...SAW_SHOP,
    items: [{ item: 'Bar', leadDays: 2 }],
    bom: ['Rod', 'Shaft'].map((parent) => ({ parent, component: 'Bar', quantity: 1 })),
  });
  expect(actions).toContainEqual(expect.objectContaining({ kind: 'hasten', quantity: 9, to: DAY }));
});

test('a release, a pin and an aid each have their remedy', () => {
  expect(actionsFor(onlyB({ release: '2027-01-06' }))[0]).toEqual({ kind: 'release', order: 'B' });

  const move = { kind: 'move', job: 'B/1', step: 10, machine: 'Saw', start: 2 * DAY + HOUR };
  const pinned = { ...act(deskOf(onlyB()), move), today: TODAY };
  expect(remediesFor(pinned, 'B')[0]).toMatchObject({ action: { kind: 'unpin' }, lateBy: 0 });

  expect(
    actionsFor({
      ...SAW_SHOP,
      machines: ['Saw', 'Mill'].map((machine) => ({ machine, calendar: 'Days' })),
      aids: [{ aid: 'Jig', count: 1 }],
      routings: SAW_SHOP.routings.map((row, i) => ({ ...row, resource: ['Saw', 'Mill'][i], aid: 'Jig' })),
    }),
  ).toContainEqual({ kind: 'add-aid', aid: 'Jig' });
});

test('nothing is offered where nothing helps, or is needed', () => {
  expect(actionsFor({ ...onlyB({ quantity: 30 }), machines: [{ machine: 'Saw' }] })).toEqual([]);
  expect(actionsFor(onlyB())).toEqual([]);
});

test('on seeded plants, every remedy gives exactly the gain and the cost that it promises', () => {
  const kinds = new Set();
  for (let seed = 1; seed <= 20; seed++) {
    const desk = deskOf(crowdedRows(seed));
    const { orders } = buildPlant(desk.tables, TODAY);
    const lateness = (schedule) => orders.map(({ index, due }) => Math.max(0, schedule.orders[index].done - due));
    const before = lateness(desk.schedule);
    const order = orders.findLast(({ index }) => before[index] > 0);
    for (const remedy of order ? remediesFor(desk, order.id) : []) {
      const { schedule } = act(structuredClone(desk), structuredClone(remedy.action));
      const after = lateness(schedule);
      const losers = orders.filter(({ index }) => after[index] > before[index]);
      expect(after[order.index], `seed ${seed}`).toBeLessThan(before[order.index]);
      expect(remedy).toMatchObject({ done: schedule.orders[order.index].done, lateBy: after[order.index] });
      expect(remedy.losing.orders.toSorted()).toEqual(losers.map(({ id }) => id).sort());
      expect(remedy.losing.seconds).toBe(losers.reduce((sum, { index }) => sum + after[index] - before[index], 0));
      kinds.add(remedy.action.kind);
    }
  }
  expect([...kinds]).toEqual(expect.arrayContaining(['overtime', 'expedite', 'release']));
});
