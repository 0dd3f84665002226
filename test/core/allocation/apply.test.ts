import { expect, test } from 'vitest';
import { applyAllocation } from '../../../src-core/allocation/apply';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { DAY, HOUR } from '../../../src-core/plant/time';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { refit } from '../../../src-core/schedule/refit';
import { act } from '../../../src-core/steering/act';
import { issuedWhole } from '../../../src-core/steering/issuing';
import { makeAllocationPlant } from '../../support/make-allocation-plant.js';
import { expectSound } from '../../support/planning';
import { randomRows } from '../../support/random-plant';
import { generatedRows, plantOf, tablesOf, TODAY } from '../../support/tables';
import { allocated, date, linesOf, randomLines, twoLines } from './allocated';

async function applied(rows, settings = {}, earlier = undefined) {
  const { allocation } = await allocated(rows, settings);
  const { tables, schedule } = applyAllocation(tablesOf(rows), TODAY, allocation, earlier);
  return { allocation, tables, schedule, today: TODAY, plant: buildPlant(tables, TODAY) };
}

/** As `linesOf`, by the first step of each job, in the order of their starts. */
function linesOfPlan({ jobs, operations }) {
  const jobOf = new Map(jobs.map((job) => [job.job, job]));
  const firsts = [...Map.groupBy(operations, ({ job }) => job).values()].map(([first]) => first);
  return linesOf({
    lots: firsts
      .sort((a, b) => a.start - b.start)
      .map(({ job, machine, start }) => ({ ...jobOf.get(job), machine, day: Math.floor(start / DAY) })),
  });
}

const SPLIT = ['1 A O1 480', '2 A O1 480', '2 B O1 40'];

test('every lot of a full plant becomes a job on its machine and its day, and no order is late', async () => {
  const rows = generatedRows({ size: 'small', seed: 3 }, makeAllocationPlant);
  const { allocation, schedule, plant } = await applied(rows, { iterations: 0 });
  expectSound(plant, schedule);
  expect(linesOfPlan(schedule).sort()).toEqual(linesOf(allocation.whole).sort());
  expect([schedule.method, schedule.kpis.lateOrders]).toEqual(['allocation', 0]);
  expect(refit(plant, schedule)).toEqual(schedule);
});

test('any plant gets a valid schedule on the allocation’s machines, which a refit keeps', async () => {
  for (let seed = 1; seed <= 25; seed++) {
    for (const rows of [randomRows(seed), randomLines(seed)]) {
      const { allocation, schedule, plant } = await applied(rows);
      expectSound(plant, schedule, `seed ${seed}`);
      const planned = new Set(linesOfPlan(schedule).map((line) => line.split(' ').slice(1, 3).join()));
      const rounded = allocation.whole.lots.filter(({ order }) => !allocation.unrounded.includes(order));
      expect(
        rounded.filter(({ machine, order }) => !planned.has(`${machine},${order}`)),
        `seed ${seed}`,
      ).toEqual([]);
      expect(linesOfPlan(refit(plant, schedule)).sort(), `seed ${seed}`).toEqual(linesOfPlan(schedule).sort());
    }
  }
});

test('after edits the jobs keep their machines and days, and new work keeps to tooled machines', async () => {
  const rows = twoLines([
    [2, 1000],
    [6, 100],
  ]);
  const { schedule } = await applied(rows);
  const after = (orders, more) => linesOfPlan(refit(plantOf(twoLines(orders, {}, more)), schedule));
  expect(
    after([
      [2, 1010],
      [6, 100],
    ]),
  ).toEqual([...SPLIT.with(2, '2 B O1 50'), '6 A O2 100']);
  expect(
    after(
      [
        [2, 1000],
        [6, 100],
      ],
      { downtime: [{ resource: 'A', from: date(2) }] },
    ),
  ).toEqual(['1 A O1 480', '2 B O1 40', '3 A O1 480', '6 A O2 100']);
  // B is free, and would be done sooner.
  expect(
    after(
      [
        [2, 1000],
        [6, 100],
        [0, 5],
      ],
      { downtime: [{ resource: 'A', from: date(0) }] },
    ),
  ).toContainEqual(expect.stringMatching(/ A O3 5$/));
});

test('a job of an applied allocation can still be dragged to another machine', async () => {
  const desk = await applied(
    twoLines([
      [2, 1000],
      [6, 100],
    ]),
  );
  const { schedule } = act(desk, { kind: 'move', job: 'O2/1', step: 10, machine: 'B', start: 4 * DAY + 8 * HOUR });
  expect(linesOfPlan(schedule)).toEqual([...SPLIT, '4 B O2 100']);
});

test('published jobs keep their numbers and get the lots’ sizes; pinned and begun ones stay', async () => {
  const tables = tablesOf(
    twoLines([
      [2, 1000],
      [5, 100],
      [5, 60],
    ]),
  );
  const published = issuedWhole({ tables, today: TODAY, schedule: scheduleByRule(buildPlant(tables, TODAY), 'edd') });
  const rows = {
    ...published.tables,
    pins: [{ job: 'O2/1', step: 10, machine: 'B', start: `${date(4)} 08:00:00` }],
    progress: [{ job: 'O3/1', step: 10, machine: 'B', started: `${date(-1)} 15:00:00`, done: 30 }],
  };
  const result = await applied(rows, {}, published.schedule);
  expect(linesOfPlan(result.schedule)).toEqual(['0 B O3 60', ...SPLIT, '4 B O2 100']);
  expect(result.tables.issued.map(({ job, quantity }) => `${job} ${quantity}`).sort()).toEqual([
    'O1/1 480',
    'O1/2 480',
    'O1/3 40',
    'O2/1 100',
    'O3/1 60',
  ]);
});

test('what is short is made late, and delays no other order', async () => {
  const pairs = [{ item: 'TV', resource: 'B', rule: 'forbid' }];
  const { schedule } = await applied(
    twoLines(
      [
        [0, 700],
        [1, 470],
      ],
      { daysEarly: 0 },
      { pairs },
    ),
  );
  expect(linesOfPlan(schedule)).toEqual(['0 A O1 480', '1 A O2 470', '1 A O1 220']);
  expect(schedule.kpis.lateOrders).toBe(1);
});

test.each([
  [3, '3 A O1 100', 0],
  [0, '5 A O1 100', 1],
])('a job starts sooner for its later steps, as far as %i days early allow', async (daysEarly, line, lateOrders) => {
  const rows = twoLines([[5, 100]], { daysEarly });
  rows.routings.push({ item: 'TV', step: 20, resource: 'B', runMinutes: 10 });
  const { schedule } = await applied(rows);
  expect([linesOfPlan(schedule), schedule.kpis.lateOrders]).toEqual([[line], lateOrders]);
});
