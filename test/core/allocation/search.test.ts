import { expect, test } from 'vitest';
import { allocationToJson } from '../../../src-core/allocation/allocation-json';
import { leastShortfall } from '../../../src-core/allocation/search/least-shortfall';
import { LowerBound } from '../../../src-core/allocation/search/lower-bound';
import { LinearModel } from '../../../src-core/solver/linear-model';
import { auditAllocation } from '../../support/audit-allocation.js';
import { makeAllocationPlant } from '../../support/make-allocation-plant.js';
import { generatedRows } from '../../support/tables';
import { allocated, randomLines } from './allocated';

const sum = (list, valueOf) => list.reduce((total, each) => total + valueOf(each), 0);

/** By a linear program of the test's own. */
async function leastWeightedShortfall({ demands, items, pairs, capacity }) {
  const [model, loads] = [new LinearModel('minimize'), capacity.map((days) => days.map(() => []))];
  for (const { item, first, due, quantity, weight } of demands) {
    const terms = [[model.addColumn({ cost: weight }), 1]];
    for (const { machine, minutes, rule } of items[item].pairs.map((pair) => pairs[pair])) {
      for (let day = first; day <= due && rule !== 'forbid'; day++) {
        terms.push([model.addColumn({ upper: capacity[machine][day] > 0 ? Infinity : 0 }), 1]);
        loads[machine][day].push([terms.at(-1)[0], minutes]);
      }
    }
    model.addRow(terms, { lower: quantity, upper: quantity });
  }
  loads.forEach((days, machine) =>
    days.forEach((terms, day) => model.addRow(terms, { upper: capacity[machine][day] })),
  );
  return (await model.solve({ nodes: 1, seconds: 60 })).objective;
}

function expectToFit({ asked: { question }, machines }, { lots, shortfall }, label) {
  for (const { order, first, due, quantity } of question.demands) {
    const [own, short] = [lots, shortfall].map((list) => list.filter((each) => each.order === order));
    expect(
      sum([...own, ...short], (each) => each.quantity),
      label,
    ).toBeCloseTo(quantity, 3);
    expect(
      own.filter(({ day }) => day < first || day > due),
      label,
    ).toEqual([]);
  }
  for (const own of Map.groupBy(lots, ({ machine, day }) => `${machine} ${day}`).values()) {
    const { capacity } = machines.find(({ machine }) => machine === own[0].machine);
    expect(
      sum(own, ({ minutes }) => minutes),
      label,
    ).toBeLessThan(capacity[own[0].day] + 1e-4);
  }
}

test('on random plants the search and both models agree, nothing is short that need not be, and every bound is true', async () => {
  const seen = { short: 0, met: 0, tightBound: 0 };
  for (let seed = 1; seed <= 40; seed++) {
    const [rows, label] = [randomLines(seed), `seed ${seed}`];
    const results = [
      await allocated(rows),
      await allocated(rows, { model: 'flow' }),
      await allocated(rows, { model: 'inventory' }),
    ];
    const [{ question }, optimum] = [results[0].asked, results[1].cost];
    const least = await leastWeightedShortfall(question);
    const weightOf = ({ order }) => question.demands.find((demand) => demand.order === order).weight;
    for (const result of results) {
      expect([result.ending, result.cost], label).toEqual(['optimal', expect.closeTo(optimum, 2)]);
      expect(
        sum(result.exact.shortfall, (short) => short.quantity * weightOf(short)),
        label,
      ).toBeCloseTo(least, 3);
      for (const outcome of [result.exact, result.whole]) expectToFit(result, outcome, label);
      expect(
        result.standings.filter(({ bound }) => bound > optimum + 0.005),
        label,
      ).toEqual([]);
      const [short, shortInWhole] = [result.exact, result.whole].map(({ shortfall }) =>
        sum(shortfall, (each) => each.quantity),
      );
      expect(shortInWhole, label).toBeLessThanOrEqual(short > 0 ? short + result.exact.lots.length : 0);
      const rounded = result.whole.lots.filter(({ order }) => !result.unrounded.includes(order));
      const withFractions = rounded.filter(({ quantity }) => !Number.isInteger(quantity)).map(({ order }) => order);
      const fractional = question.demands
        .filter(({ quantity }) => !Number.isInteger(quantity))
        .map(({ order }) => order);
      expect(withFractions.toSorted(), label).toEqual(
        fractional.filter((order) => withFractions.includes(order)).sort(),
      );
    }
    // The search's own bound, which a result would hide by cutting it to the cost.
    const bound = new LowerBound(question, leastShortfall(question).network);
    for (let round = 0; round < 300; round++) bound.raise(1.2 * optimum);
    expect(bound.value, label).toBeLessThan(optimum + 0.005);
    seen[least > 1e-6 ? 'short' : 'met']++;
    if (bound.value > 0.9 * optimum) seen.tightBound++;
  }
  expect(Math.min(seen.short, seen.met, seen.tightBound / 3)).toBeGreaterThan(3);
});

test('the audit finds each kind of fault', async () => {
  const options = { size: 'small', early: 3, seed: 1 };
  const json = allocationToJson(
    (await allocated(generatedRows(options, makeAllocationPlant), { iterations: 0 })).allocation,
  );
  const faultsWith = (change) =>
    auditAllocation(makeAllocationPlant(options), {
      ...json,
      plan: json.plan.with(-1, { ...json.plan.at(-1), ...change }),
    }).faults.join();
  expect(faultsWith({})).toBe('');
  expect(faultsWith({ quantity: 9999 })).toContain('overloaded');
  expect(faultsWith({ day: '2027-04-01' })).toContain('late');
  expect(faultsWith({ day: '2027-03-01' })).toContain('too early');
  expect(faultsWith({ machine: 'Nowhere' })).toContain('impossible');
});
