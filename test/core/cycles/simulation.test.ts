import fc from 'fast-check';
import { expect, test } from 'vitest';
import { advise } from '../../../src-core/cycles/advice';
import { adviceSheet } from '../../../src-core/cycles/advice-sheet';
import { describeAdvice } from '../../../src-core/cycles/advice-words';
import { compareRules } from '../../../src-core/cycles/compare-rules';
import { meanRate } from '../../../src-core/cycles/forecast';
import { startingTargets } from '../../../src-core/cycles/overload';
import { RULES } from '../../../src-core/cycles/settings';
import { simulate } from '../../../src-core/cycles/simulation';
import { Supply } from '../../../src-core/cycles/supply';
import { workAt } from '../../../src-core/plant/calendar';
import { DAY, MINUTE } from '../../../src-core/plant/time';
import { makeInflowPlant } from '../../support/make-inflow-plant.js';
import { generatedRows } from '../../support/tables';
import { DAY_SHIFT, inflowOf, routingOf, stationOf } from './booth';

const EVEN = { noise: 'none', seed: 1 };
const sentence = (tables, rule = 'stay', choice = {}) =>
  describeAdvice(advise({ station: stationOf(tables, choice), rule }), (time) => `minute ${time / MINUTE}`);

test('the forecast is the mean of the next four weeks, and 0 before the first row', () => {
  const rates = [
    { from: 7, perDay: 4 },
    { from: 21, perDay: 8 },
  ];
  expect([-30, 0, 14, 21].map((day) => meanRate(rates, day, 28))).toEqual([0, 4, 7, 8]);
});

test('a unit arrives when the inflow adds up to it, across changes of rate', () => {
  const rates = [
    [-5, 0.4],
    [4, 0],
    [6, 0.2],
    [13, 0],
  ].map(([from, perDay]) => ({ from, perDay }));
  const supply = new Supply(rates, 'none', 1, 0);
  expect([1, 2, 3, 4].map(() => supply.next() / DAY)).toEqual([2.5, 8, 13, Infinity]);
});

test.each(RULES)('%s clears what has stopped coming, and pays for each unit until it starts', (rule) => {
  const station = stationOf({ inflow: [inflowOf('Red', 0, { waiting: 3 }), inflowOf('Blue', 0)] });
  const { cost, changeovers } = simulate(station, { ...EVEN, rule, days: 10 });
  expect([cost * 10, changeovers]).toEqual([expect.closeTo(100 + (60 + 70 + 80) / 1440, 9), 1]);
});

test('the last few of an item are run once its inflow has ended', () => {
  const inflow = [inflowOf('Red', 1), inflowOf('Red', 0, { from: '2027-01-06' })];
  const { runs } = advise({ station: stationOf({ inflow }), rule: 'stay' });
  expect(runs.map(({ item, quantity }) => [item, quantity])).toEqual([['Red', 2]]);
});

test('units of less than a second take their time', () => {
  const routings = [routingOf('Red', { runMinutes: 0.005 })];
  const [run] = advise({
    station: stationOf({ routings, inflow: [inflowOf('Red', 0, { waiting: 1000 })] }),
    rule: 'dbl',
  }).runs;
  expect(run.end - run.start).toBe(300);
});

test('changeovers that cost nothing and take no time are made for every unit', () => {
  const routings = ['Red', 'Blue'].map((item) => routingOf(item, { setupMinutes: 0, setupCost: 0 }));
  const station = stationOf({ routings });
  expect(startingTargets(station).bound).toBe(0);
  for (const rule of RULES) expect(simulate(station, { ...EVEN, rule, days: 10 }).cost).toBeLessThan(0.2);
});

test('the advice says what to do now and next', () => {
  const behind = [inflowOf('Red', 48, { waiting: 6 }), inflowOf('Blue', 24, { waiting: 90 })];
  expect(sentence({})).toMatch(/^Nothing needs to be run yet; change to Red on minute/);
  expect(sentence({ inflow: behind })).toMatch(/^Change over to Blue now and empty it; change to Red on minute/);
  expect(sentence({ inflow: behind }, 'stay', { on: 'Red' })).toBe(
    'Keep running Red and empty it; change to Blue on minute 80.',
  );
  expect(sentence({ inflow: [inflowOf('Red', 48)] }, 'dbl', { on: 'Red' })).toBe(
    'Stay on Red and run it as it comes; no changeover is in sight.',
  );
});

test('a later overload is foreseen, and the simulation goes on through it', () => {
  const station = stationOf({
    inflow: [inflowOf('Red', 48), inflowOf('Blue', 24), inflowOf('Red', 156, { from: '2027-03-01' })],
  });
  const { overload } = advise({ station, rule: 'dbl', days: 100 });
  expect([overload.load, (overload.from - station.origin) / DAY]).toEqual([expect.closeTo(1.25, 9), 56]);
  expect(simulate(station, { ...EVEN, rule: 'dbl', days: 100 }).holdingCost).toBeGreaterThan(300);
});

test('with shifts, runs follow one another in open time and take their Run min', () => {
  const plants = fc.record({
    items: fc.integer({ min: 2, max: 8 }),
    seed: fc.nat(1000),
    load: fc.constantFrom(0.08, 0.2),
  });
  fc.assert(
    fc.property(plants, fc.constantFrom(...RULES), (options, rule) => {
      const rows = generatedRows(options, makeInflowPlant);
      const machines = [{ machine: 'Line', calendar: 'Day' }];
      const station = stationOf({ ...rows, settings: [], machines, shifts: DAY_SHIFT.shifts });
      const { runs } = advise({ station, rule });
      const work = (from, to) => workAt(station.calendar, to) - workAt(station.calendar, from);
      expect(runs.length).toBeGreaterThan(1);
      runs.forEach(({ item, setup, start, end, quantity }, index) => {
        const { runMinutes, setupMinutes } = rows.routings.find((row) => row.item === item);
        expect(Math.abs(work(setup.start, setup.end) - 60 * setupMinutes)).toBeLessThanOrEqual(2);
        expect(Math.abs(work(start, end) - 60 * runMinutes * quantity)).toBeLessThanOrEqual(2);
        expect(setup.start).toBeGreaterThanOrEqual(runs[index - 1]?.end ?? 0);
      });
    }),
    { seed: 10, numRuns: 30 },
  );
});

test('target cycles leave the time to change over, on any machine', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 30 }),
      fc.nat(1000),
      fc.integer({ min: 10, max: 98 }),
      (items, seed, load) => {
        const station = stationOf(generatedRows({ items, seed, load: load / 100 }, makeInflowPlant));
        const targets = startingTargets(station);
        const changing = station.queues.reduce(
          (sum, queue, i) => sum + queue.changeoverDays / targets.items[i].cycleDays,
          0,
        );
        expect(changing).toBeLessThanOrEqual(1 - targets.load + 1e-12);
      },
    ),
    { seed: 10, numRuns: 40 },
  );
});

test('a comparison is repeatable, the cheapest comes first, and more runs narrow its intervals', () => {
  const compared = (runs) => compareRules({ station: stationOf(), noise: 'exponential', seed: 1, runs }).rules;
  const [few, many] = [compared(4), compared(40)];
  expect(compared(4)).toEqual(few);
  expect([many[0].rule, many[0].extraCost.high]).toEqual(['stay', 0]);
  expect(many[1].extraCost.low).toBeGreaterThan(0);
  expect(many[0].cost.high - many[0].cost.low).toBeLessThan(few[0].cost.high - few[0].cost.low);
});

test('names stay text on the printed list', () => {
  const item = '<img src=x>';
  const station = stationOf({
    machines: [{ machine: '<hr>' }],
    items: [{ item, holdingCost: 1 }],
    routings: [routingOf(item, { resource: '<hr>' })],
    inflow: [inflowOf(item, 48, { resource: '<hr>' })],
  });
  const sheet = adviceSheet(station, advise({ station, rule: 'dbl' }), {
    plantName: '<script>',
    at: '2027-01-04T08:00:00',
  });
  expect(sheet).toContain('&#60;img src=x&#62;');
  expect(sheet).not.toMatch(/<img|<hr|<script/);
});
