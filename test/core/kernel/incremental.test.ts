// The local searches keep their scores step by step. These tests work each one out again from nothing.
import { expect, test } from 'vitest';
import { MEASURES } from '../../../src-core/kernel/exports';
import { startingPoint } from '../../../src-core/optimiser/starting-point';
import { WorkloadCache } from '../../../src-core/optimiser/workload-cache';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { AIMS_OF_GOAL, DEFAULT_SETTINGS } from '../../../src-core/schedule/settings';
import { buildCatalogue } from '../../../src-core/shop/catalogue';
import { jobShop } from '../../support/job-shop';
import { randomRows } from '../../support/random-plant';
import { generatedRows, plantOf } from '../../support/tables';

/** A workload to search on, and a second one to check it with. */
function prepare(plant, settings, earlier = {}) {
  const { problem, start } = startingPoint(plant, { ...DEFAULT_SETTINGS, ...settings }, earlier);
  const [searched, fresh] = [0, 1].map(() => new WorkloadCache(problem, buildCatalogue(plant)).of(start.recipe));
  searched.kernel.loadPlan(start.plan);
  return { kernel: searched.kernel, fresh };
}

function breaksPrecedence({ shop }, { list }) {
  const places = new Map([...list].map((op, place) => [op, place]));
  const isEarly = (op) =>
    shop.preds.subarray(shop.predFirst[op], shop.predFirst[op + 1]).some((pred) => places.get(pred) > places.get(op));
  return places.size !== shop.size || list.some(isEarly);
}

const AIMED = {
  'due dates': {},
  makespan: { goal: 'makespan' },
  'every aim': { aims: { ...AIMS_OF_GOAL['due-dates'], 'less-stock': 'first', 'stay-close': 'then' } },
};

test.each(Object.entries(AIMED))(
  'annealing for %s keeps the times and measures of a full recomputation',
  (_, settings) => {
    const plants = [generatedRows({ orders: 8 }), ...Array.from({ length: 40 }, (_, seed) => randomRows(seed))].map(
      plantOf,
    );
    let changes = 0;
    for (const plant of plants) {
      const { kernel, fresh } = prepare(plant, settings, { published: scheduleByRule(plant, 'spt') });
      if (kernel.shop.size === 0) continue;
      const { objective } = fresh.problem;
      const aimedAt = [...MEASURES.keys()].filter(
        (i) => objective.first[MEASURES[i]] + objective.then[MEASURES[i]] > 0,
      );
      kernel.call.beginAnnealing();
      for (let batch = 0; batch < 40; batch++) {
        const before = kernel.ints('end').join();
        kernel.call.anneal(300, 0.01, 0.01, 0.5);
        const plan = kernel.readPlan();
        expect(breaksPrecedence(fresh, plan)).toBe(false);
        fresh.kernel.loadPlan(plan);
        expect(kernel.ints('end').join()).toBe(fresh.kernel.ints('end').join());
        fresh.settle();
        const [kept, worked] = [kernel, fresh.kernel].map((one) => one.floats('measures'));
        for (const i of aimedAt) expect(kept[i]).toBeCloseTo(worked[i], 4);
        changes += Number(before !== kernel.ints('end').join());
      }
      fresh.kernel.loadPlan(kernel.readBest());
      const { first, then } = fresh.settle();
      expect(kernel.scalar('bestFirst')).toBeCloseTo(first, 9);
      expect(kernel.scalar('bestThen')).toBeCloseTo(then, 9);
    }
    expect(changes).toBeGreaterThan(200);
  },
);

test('the tabu search keeps the makespan of a full recomputation', () => {
  for (let seed = 1; seed <= 30; seed++) {
    const plant = plantOf(jobShop({ seed, jobs: 8, machines: 5, alternatives: 1 + (seed % 3), shortest: seed % 2 }));
    const { kernel, fresh } = prepare(plant, { goal: 'makespan' });
    kernel.call.beginTabu();
    const first = kernel.scalar('bestMakespan');
    for (let batch = 0; batch < 30; batch++) {
      kernel.call.searchTabu(200, 1e9, 0);
      expect(breaksPrecedence(fresh, kernel.readPlan())).toBe(false);
      fresh.kernel.loadPlan(kernel.readBest());
      expect(kernel.scalar('bestMakespan')).toBe(fresh.kernel.measure().makespan);
    }
    expect(kernel.scalar('bestMakespan')).toBeLessThan(first);
  }
});
