import { expect, test } from 'vitest';
import { Random } from '../../../src-core/optimiser/random';
import { InputError } from '../../../src-core/plant/problems';
import { DAY, HORIZON, HOUR } from '../../../src-core/plant/time';
import { issueJobs } from '../../../src-core/progress/issue-jobs';
import { Quoter } from '../../../src-core/promising/quoter';
import { refit } from '../../../src-core/schedule/refit';
import { assessRisk } from '../../../src-core/simulation/assess';
import { act } from '../../../src-core/steering/act';
import { anyDesk, CHANCES, deskOf, plantAt } from '../../support/desks';
import { expectSound } from '../../support/planning';
import { generatedRows, TODAY } from '../../support/tables';
import { brokenPins } from '../steering/steered';

const enquiry = (item, quantity, rest = {}) => ({ item, quantity, confidence: 0.9, wanted: null, seed: 1, ...rest });
const ask = (desk, ...question) => new Quoter(desk).quote(enquiry(...question));

function accept(desk, { enquiry: { item, quantity }, confident }, terms = {}) {
  const usual = { order: 'Q', customer: null, due: confident, release: null, placement: 'gaps' };
  return { ...desk, ...act(desk, { kind: 'accept', item, quantity, ...usual, ...terms }) };
}

/** The mill has A until 2:00, and then a gap until B is released at 5:00. A shaft takes an hour, and a bar. */
const mill = (rows) => ({
  machines: [{ machine: 'Mill' }],
  items: [{ item: 'Bar', stock: 10, leadDays: 2 }, { item: 'Shaft' }, { item: 'Gear' }],
  bom: [{ parent: 'Shaft', component: 'Bar', quantity: 1 }],
  routings: ['Shaft', 'Gear'].map((item) => ({ item, step: 10, resource: 'Mill', runMinutes: 60 })),
  orders: [
    { order: 'A', item: 'Shaft', quantity: 2, due: `${TODAY} 03:00:00` },
    { order: 'B', item: 'Gear', quantity: 2, release: `${TODAY} 05:00:00`, due: `${TODAY} 09:00:00` },
  ],
  ...rows,
});

test('an order goes into a gap that holds it, and with nothing that varies its date is sure', () => {
  expect(ask(deskOf(mill()), 'Shaft', 3)).toMatchObject({ promise: 5 * HOUR, confident: 5 * HOUR, runs: 0 });
});

test('a gap must also hold the changeover to what follows', () => {
  const changeovers = [{ resource: 'Mill', from: 'Bush', to: 'Gear', minutes: 30 }];
  const routings = [...mill().routings, { item: 'Bush', step: 10, resource: 'Mill', runMinutes: 60 }];
  const desk = deskOf(mill({ changeovers, routings }));
  expect([2.5, 3].map((quantity) => ask(desk, 'Bush', quantity).promise)).toEqual([4.5 * HOUR, 10 * HOUR]);
});

test('sooner dates say who pays for them', () => {
  const { offers, limits } = ask(deskOf(mill()), 'Shaft', 4);
  expect(offers).toMatchObject([
    { placement: 'gaps', start: 7 * HOUR, done: 11 * HOUR, moved: [] },
    {
      placement: 'slack',
      done: 6 * HOUR,
      moved: [{ order: 'B', before: 7 * HOUR, after: 8 * HOUR, turnsLate: false }],
    },
    { placement: 'front', done: 4 * HOUR, moved: [{ order: 'A', after: 6 * HOUR, turnsLate: true }, { order: 'B' }] },
  ]);
  expect(limits[0]).toMatchObject({ cause: { kind: 'queue', machine: 'Mill' }, seconds: 7 * HOUR });
});

test('an order that jumps the queue keeps no machine waiting for its material', () => {
  const orders = [...mill().orders, { order: 'C', item: 'Gear', quantity: 60 }];
  const { offers } = ask(deskOf(mill({ orders })), 'Shaft', 9);
  expect(offers.at(-1)).toMatchObject({ done: 2 * DAY + 9 * HOUR });
  expect(offers.at(-1).moved.map(({ order }) => order)).not.toContain('A');
});

test('it gets only the stock that no other order needs, and keeps it once it is accepted', () => {
  const desk = deskOf(mill());
  const first = ask(desk, 'Shaft', 8);
  expect(first).toMatchObject({ promise: 15 * HOUR, offers: [{ purchases: [] }, {}] });
  const second = ask(accept(desk, first), 'Shaft', 1);
  expect(second.offers[0]).toMatchObject({
    done: 2 * DAY + HOUR,
    purchases: [{ item: 'Bar', quantity: 1, orderBy: 0 }],
  });
  expect(second.limits[0].cause).toMatchObject({ kind: 'material', item: 'Bar' });
});

test('it leaves alone the stock that has replaced an issued job', () => {
  const { tables, schedule } = deskOf(mill());
  const stocked = { ...issueJobs(tables, schedule), items: tables.items.with(2, { ...tables.items[2], stock: 2 }) };
  const desk = { tables: stocked, today: TODAY, schedule: refit(plantAt({ tables: stocked, today: TODAY }), schedule) };
  const quote = ask(desk, 'Gear', 2);
  expect(quote.promise).toBe(4 * HOUR);
  expect(accept(desk, quote).schedule.orders[1].done).toBe(0);
});

test('it buys what a receipt would bring later', () => {
  const desk = deskOf(mill({ receipts: [{ item: 'Bar', date: '2027-02-01', quantity: 50 }] }));
  const quote = ask(desk, 'Shaft', 9);
  expect(quote.promise).toBe(2 * DAY + 9 * HOUR);
  expect(accept(desk, quote).schedule.orders[2].done).toBe(quote.promise);
});

test('what is in stock or bought needs no machine', () => {
  const desk = deskOf(mill());
  expect(ask(desk, 'Bar', 8)).toMatchObject({ promise: 0, offers: [{ start: null }], operations: 0 });
  expect(ask(desk, 'Bar', 9, { wanted: 9 * DAY })).toMatchObject({ promise: 2 * DAY, timing: { release: null } });
});

test('a later wish gets the latest release that meets it, which is earlier when run times vary', () => {
  const wanted = 30 * HOUR;
  expect(ask(deskOf(mill()), 'Shaft', 4, { wanted }).timing).toMatchObject({
    release: 26 * HOUR,
    offer: { done: wanted },
  });
  const desk = deskOf(mill({ reliability: [{ runVariationPercent: 30 }] }));
  const quote = ask(desk, 'Shaft', 4, { wanted });
  expect(quote.timing.release).toBe(24 * HOUR);
  const accepted = accept(desk, quote, { due: wanted, release: quote.timing.release });
  expect(accepted.tables.orders[2]).toMatchObject({ due: '2027-01-05 06:00:00', release: '2027-01-05' });
  expect(assessRisk(accepted, { runs: 2000, seed: 9 }).orders[2].onTime.low).toBeGreaterThan(0.9);
  expect(ask(desk, 'Shaft', 4, { wanted: 11 * HOUR }).timing).toMatchObject({
    release: null,
    chance: expect.closeTo(0.5, 0.7),
  });
});

test('a surer date is later, and jumping the queue lowers the chances of others', () => {
  const quoter = new Quoter(deskOf(mill({ reliability: [{ runVariationPercent: 30 }] })));
  const [half, usual, most] = [0.5, 0.9, 0.99].map((confidence) => quoter.quote(enquiry('Shaft', 4, { confidence })));
  expect(half.promise).toBeLessThanOrEqual(half.confident);
  expect(half.confident).toBeLessThan(usual.confident);
  expect(usual.confident).toBeLessThan(most.confident);
  const [gaps, , front] = quoter.risksOf(usual);
  expect(gaps).toEqual({ placement: 'gaps', confident: usual.confident, endangered: [] });
  expect(front.endangered[0]).toMatchObject({ order: 'A', before: expect.closeTo(0.93, 1), after: 0 });
});

test.each([
  [['Shaf', 1], 'There is no item "Shaf". Did you mean "Shaft"?'],
  [['Shaft', 0], 'The quantity must be above 0'],
  [['Shaft', NaN], 'The quantity must be above 0'],
  [['Shaft', 1, { confidence: 1 }], 'The confidence must be from 50% to 99%.'],
  [['Gear', 1e6], 'Mill has no working time left for step 10 of Gear'],
])('%j is refused', (question, message) => {
  expect(() => ask(deskOf(mill()), ...question)).toThrow(message);
});

test.each([
  [{ order: 'A' }, 'The order number A has been used.'],
  [{ due: HOUR }, 'Order Q would be done on 2027-01-04 05:00, after its due date, 2027-01-04 01:00.'],
  [{ item: 'Nut' }, /^Unknown item "Nut"/],
])('accepting with %j is refused', (terms, message) => {
  const desk = deskOf(mill());
  expect(() => accept(desk, ask(desk, 'Shaft', 3), terms)).toThrow(message);
});

test('on any plan, asking changes nothing, and accepting does just what the offer said', async () => {
  const placements = new Set();
  for (let seed = 0; seed < 84; seed++) {
    const desk = await anyDesk(seed);
    const [plant, random, untouched] = [plantAt(desk), new Random(seed, 7), JSON.stringify(desk)];
    // The audit does not count the stock or the receipts of a phantom.
    const items = plant.items.filter(
      ({ kind, stock, receipts }) => kind !== 'phantom' || stock + receipts.length === 0,
    );
    let quote;
    try {
      quote = ask(desk, items[random.below(items.length)].id, 1 + random.below(12));
    } catch (error) {
      if (error instanceof InputError) continue;
      throw error;
    }
    expect(JSON.stringify(desk)).toBe(untouched);
    for (const { placement, done, moved } of quote.offers) {
      const [after, label] = [accept(desk, quote, { placement, due: HORIZON }), `seed ${seed}, ${placement}`];
      placements.add(placement);
      expectSound(plantAt(after), after.schedule, label);
      expect(after.schedule.orders.at(-1).done, label).toBe(done);
      expect(brokenPins(plant, desk.schedule), label).toEqual(
        expect.arrayContaining(brokenPins(plantAt(after), after.schedule)),
      );
      const later = plant.orders.filter(
        ({ index }) => after.schedule.orders[index].done > desk.schedule.orders[index].done,
      );
      expect(later.map(({ id }) => id).sort(), label).toEqual(moved.map(({ order }) => order).sort());
      if (placement === 'gaps') expect(moved, label).toEqual([]);
      if (placement === 'slack')
        expect(
          moved.filter(({ after, due }) => after > (due ?? Infinity)),
          label,
        ).toEqual([]);
    }
  }
  expect(placements.size).toBe(3);
});

/** Quotes and accepts one after another, each at its sure date. */
function acceptMany(rows, count) {
  let desk = deskOf(rows);
  for (let number = 0; number < count; number++) {
    const { item, quantity } = rows.orders[(7 * number) % rows.orders.length];
    const [quote, before] = [ask(desk, item, quantity, { seed: number }), desk.schedule.orders];
    desk = accept(desk, quote, { order: `Q${number}` });
    expect(desk.schedule.orders.at(-1).done).toBe(quote.promise);
    expect(before.filter(({ done }, index) => desk.schedule.orders[index].done > done)).toEqual([]);
  }
  return desk;
}

test('50 orders that are accepted on a plant of 100 are each done by their date, and make no other later', () => {
  const desk = acceptMany(generatedRows({ orders: 100, seed: 1 }), 50);
  const plant = plantAt(desk);
  expectSound(plant, desk.schedule);
  expect(plant.orders.slice(100).filter(({ index, due }) => desk.schedule.orders[index].done > due)).toEqual([]);
});

test('dates that are quoted at 90% hold in 85% to 97% of fresh runs, with the later orders in the plan too', () => {
  const desk = acceptMany({ ...generatedRows({ orders: 24, seed: 1 }), ...CHANCES }, 12);
  const quoted = assessRisk(desk, { runs: 1000, seed: 1000 }).orders.slice(24);
  const held = quoted.reduce((sum, { onTime }) => sum + onTime.value, 0) / quoted.length;
  expect(held).toBeGreaterThanOrEqual(0.85);
  expect(held).toBeLessThanOrEqual(0.97);
});

test('what was asked before makes no difference to an answer', () => {
  const rows = { ...generatedRows({ orders: 12 }), ...CHANCES };
  const [desk, [a, b]] = [deskOf(rows), rows.orders];
  const quoter = new Quoter(desk);
  const answerOf = (own, question) => [own.quote(question), own.risksOf(own.quote(question))];
  for (const question of [
    enquiry(a.item, a.quantity),
    enquiry(b.item, b.quantity),
    enquiry(a.item, 3 * a.quantity),
    enquiry(b.item, b.quantity, { seed: 2 }),
    enquiry(b.item, b.quantity, { seed: 2, wanted: 60 * DAY }),
  ])
    expect(answerOf(quoter, question)).toEqual(answerOf(new Quoter(desk), question));
});

test('it waits for a receipt if buying would get it done no sooner', () => {
  const orders = [{ order: 'A', item: 'Gear', quantity: 100 }];
  const desk = deskOf(mill({ orders, receipts: [{ item: 'Bar', date: '2027-01-07', quantity: 50 }] }));
  expect(ask(desk, 'Shaft', 11)).toMatchObject({
    promise: 111 * HOUR,
    offers: [{ purchases: [] }, { done: 3 * DAY + 11 * HOUR }],
  });
});
