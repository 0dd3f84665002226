import { expect, test } from 'vitest';
import { Explainer } from '../../../src-core/explanation/explainer';
import { explained, SAW_SHOP } from './explained';

const hours = ({ shares }) => Object.fromEntries(shares.map(({ key, seconds }) => [key.trim(), seconds / 3600]));
const onlyB = { ...SAW_SHOP, orders: SAW_SHOP.orders.slice(1) };

test('the queue names the order in the way, and the night is closed time', () => {
  const explanation = explained(SAW_SHOP).explain('B');
  expect(hours(explanation)).toEqual({ closed: 16, 'queue Saw': 6, run: 3, setup: 1 });
  expect(explanation.shares[1].parts).toEqual([{ name: 'A', seconds: 6 * 3600 }]);
});

test('a breakdown is named, and costs only the working time that it takes', () => {
  const downtime = [{ resource: 'Saw', from: '2027-01-05', reason: 'Broken blade' }];
  const explanation = explained({ ...SAW_SHOP, downtime }).explain('B');
  expect(hours(explanation)).toMatchObject({ closed: 32, 'downtime 0 Saw': 8 });
  expect(explanation.shares[1].cause.reason).toBe('Broken blade');
});

test('of a purchase and a release, the later one counts', () => {
  const bought = { items: [{ item: 'Bar', leadDays: 2 }], bom: [{ parent: 'Shaft', component: 'Bar', quantity: 2 }] };
  const first = (release) =>
    explained({ ...onlyB, ...bought, orders: [{ ...onlyB.orders[0], release }] }).explain('B').stretches[0];
  expect(first('2027-01-05')).toMatchObject({
    to: 48 * 3600,
    cause: { kind: 'material', item: 'Bar', source: 'purchase', quantity: 6 },
  });
  expect(first('2027-01-07')).toMatchObject({ to: 64 * 3600, cause: { kind: 'release' } });
});

test('of two receipts on one day, the one that the order draws on is named', () => {
  const { explain } = explained({
    ...SAW_SHOP,
    items: ['Bolt', 'Bar'].map((item) => ({ item, stock: 6 })),
    bom: [
      { parent: 'Shaft', component: 'Bolt', quantity: 1 },
      { parent: 'Shaft', component: 'Bar', quantity: 1 },
      { parent: 'Rod', component: 'Bar', quantity: 1 },
    ],
    receipts: ['Bolt', 'Bar'].map((item) => ({ item, date: '2027-01-06', quantity: 50 })),
  });
  expect(explain('B').stretches[0].cause).toEqual({ kind: 'material', item: 'Bar', source: 'receipt', quantity: 50 });
});

test('an aid that another machine holds is named with its holder', () => {
  const explanation = explained({
    ...SAW_SHOP,
    machines: [{ machine: 'Saw' }, { machine: 'Mill' }],
    aids: [{ aid: 'Jig', count: 1 }],
    routings: SAW_SHOP.routings.map((row, i) => ({ ...row, resource: ['Saw', 'Mill'][i], aid: 'Jig' })),
  }).explain('B');
  expect(hours(explanation)).toEqual({ 'aid Jig': 6, run: 3, setup: 1 });
  expect(explanation.shares[0].parts[0].name).toBe('A');
});

test('with transfer lots, only the part of a step that the next one waits for counts', () => {
  const explanation = explained({
    ...onlyB,
    machines: [{ machine: 'Saw' }, { machine: 'Mill' }],
    routings: [
      { item: 'Shaft', step: 10, resource: 'Saw', runMinutes: 60, transferLot: 1, waitMinutes: 30 },
      { item: 'Shaft', step: 20, resource: 'Mill', runMinutes: 120 },
    ],
  }).explain('B');
  expect(hours(explanation)).toEqual({ run: 7, wait: 0.5 });
  expect(explanation.chain.map(({ machine }) => machine)).toEqual(['Saw', 'Mill']);
});

test('idle time before an operation is its pin’s if it has one, and else it is held back', () => {
  const { plant, schedule, tables } = explained(onlyB);
  const [operation] = schedule.operations;
  for (const time of ['setupStart', 'setupEnd', 'start', 'end']) operation[time] += 7200;
  schedule.orders[0].done += 7200;
  const explain = () => new Explainer(plant, schedule, tables).explain(plant.orders[0]);
  expect(hours(explain())).toEqual({ run: 3, held: 2, setup: 1 });
  plant.pins.set('B/1', [{ job: 'B/1', step: 10, machine: 'Saw', start: operation.start }]);
  expect(hours(explain())).toEqual({ run: 3, 'pin B/1 10': 2, setup: 1 });
});

test('an order that stock covers has nothing to explain', () => {
  const explanation = explained({ ...onlyB, items: [{ item: 'Shaft', stock: 3 }] }).explain('B');
  expect(explanation).toMatchObject({ done: 0, chain: [], stretches: [], shares: [] });
});
