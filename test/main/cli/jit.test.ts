import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeCsvFolder } from '../service/small-plant';
import { workplace } from './command';

/** Three orders of eleven hours each, of which a day holds two. */
function kiln(due = '2027-01-04') {
  const place = workplace();
  writeCsvFolder(place.at('kiln'), {
    settings: 'Setting,Value\nPlan start,2027-01-04 00:00',
    machines: 'Machine,Work center\nSaw,\nOven 1,Ovens',
    routings: 'Item,Step,Resource,Fixed min\nTile,10,Saw,60\nTile,20,Ovens,600',
    orders: `Order,Item,Quantity,Due,Weight\nA,Tile,1,${due},3\nB,Tile,1,${due},2\nC,Tile,1,${due},1`,
  });
  return place;
}

test('when the dates cannot be met, it gives a plan and names the order and the work center', async () => {
  const { run, json } = kiln();
  const { stdout } = await run('schedule kiln --method jit --iterations 100');
  expect(stdout).toMatch(
    /^C .* 7 +Ovens is 100% full until the order has passed it\n\nAt fault: Ovens \(1 order\)\.$/m,
  );
  const { lateness } = await json('schedule kiln --method jit --iterations 100');
  expect(lateness).toMatchObject({
    orders: [{ order: 'C', lateSeconds: 7 * 3600, cause: 'capacity', workCenter: 'Ovens' }],
    workCenters: [{ workCenter: 'Ovens', orders: ['C'] }],
  });
  expect(await run('schedule kiln --method jit --paper 2')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('method 2 finds no plan: at Ovens'),
  });
});

test('a small plant is settled long before the time limit, with its safety time', async () => {
  const { orders, safetyHours, search } = await kiln('2027-01-11').json(
    'schedule kiln --method jit --safety 6 --seconds 600',
  );
  expect([safetyHours, search.ending]).toEqual([6, 'settled']);
  expect(orders.map(({ done }) => done).sort()).toEqual([
    '2027-01-10T22:00:00',
    '2027-01-11T08:00:00',
    '2027-01-11T18:00:00',
  ]);
});

test("the experiment prints its 36 cases beside the paper's figures, and writes plants that plan the same", async () => {
  const { at, run, json } = workplace();
  const { code, stdout } = await run('experiment assembly --iterations 50 --out cases');
  expect(code).toBe(0);
  expect(stdout).toMatch(/^36 +6 +7 +6 +198( +[\d.]+){7}$/m);
  expect(stdout).toMatch(/^Period plan, paper +153\.8 +145\.8 +142\.6$/m);
  const costs = /^Schedule +(.*)$/m.exec(stdout)[1].split(/ +/).map(Number);
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  expect(stdout).toMatch(/jit is on average [12]\d(\.\d)?% below method 2's schedule, with 0 late orders/);
  const { periodPlan, operations } = await json('schedule cases/case-8 --method jit --paper 2');
  expect(JSON.parse(readFileSync(at('cases', 'case-8', 'method-2.json'), 'utf8'))).toMatchObject({
    periodPlan,
    operations,
  });
});

test.each([
  ['--safety 4', '--safety and --paper need --method jit'],
  ['--method jit --safety 9999', 'Give a number from 0 to 2400'],
  ['--method jit --goal makespan', 'has aims of its own'],
  ['--method jit --period 24', '--period needs --paper'],
])('schedule %s is refused', async (flags, cause) => {
  const result = await workplace().run(`schedule works ${flags}`);
  expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
});
