import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { AS_NODE_20, workplace } from './command';

test('--json prints the schedule alone, and --out writes the same', async () => {
  const { json, at } = workplace();
  const schedule = await json('schedule works --method edd --out plan.json');
  expect(schedule).toMatchObject({
    orders: [
      { order: 'SO-1', done: '2027-01-04T10:00:00' },
      { order: 'SO-2', done: '2027-01-04T08:45:00' },
    ],
    kpis: { makespanMinutes: 120, lateOrders: 1, weightedTardinessMinutes: 30, setupMinutes: 0, holdingCost: 0 },
    search: { ending: 'rule', seconds: expect.any(Number) },
  });
  expect(JSON.parse(readFileSync(at('plan.json'), 'utf8'))).toEqual(schedule);
});

test('without --json it prints the figures and the late orders', async () => {
  const { stdout, stderr } = await workplace().run('schedule works --method edd');
  expect(stdout).toContain('2 orders, 2 jobs, 4 operations, 0 purchases.');
  expect(stdout).toMatch(/^Weighted tardiness +30 min/m);
  expect(stdout).toMatch(/^SO-1 +2027-01-04 09:30 +2027-01-04 10:00 +0\.5$/m);
  expect(stderr).toBe('');
});

test('a result far larger than a pipe arrives whole through the launcher, and a reader may leave early', async () => {
  const { json, start, addPlant } = workplace();
  addPlant('large', 300);
  const schedule = await json('schedule large --method edd', { nodeFlags: AS_NODE_20 });
  expect(JSON.stringify(schedule).length).toBeGreaterThan(500_000);

  const { child, ended } = start('schedule large --method edd --json');
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await ended).toMatchObject({ code: 0, stderr: expect.not.stringContaining('EPIPE') });
});

test('the same seed, threads and iterations give the same plan', async () => {
  const { json, addPlant } = workplace();
  addPlant('shop', 25);
  const line = 'schedule shop --iterations 200 --threads 2 --seed 5';
  const [first, second] = [await json(line), await json(line)];
  expect(first.search.ending).toBe('limit');
  expect(second.operations).toEqual(first.operations);
});

test('--no-split-lots keeps jobs whole, where splitting them would finish sooner', async () => {
  const { json } = workplace();
  const line = 'schedule works --iterations 2000 --threads 1';
  const [split, whole] = [await json(line), await json(`${line} --no-split-lots`)];
  expect(split.jobs.length).toBeGreaterThan(2);
  expect(split.kpis.weightedTardinessMinutes).toBeLessThan(30);
  expect([whole.jobs.length, whole.kpis.weightedTardinessMinutes]).toEqual([2, 30]);
});

test('a plant file changes only with --save, and the search then starts from the saved plan', async () => {
  const { json, run, at } = workplace();
  await json('import works --into works.plant');
  const before = readFileSync(at('works.plant'));
  expect((await run('schedule works.plant --iterations 10')).stderr).not.toContain('saved plan');
  expect(readFileSync(at('works.plant')).equals(before)).toBe(true);

  await json('schedule works.plant --method edd --save');
  expect(await run('schedule works.plant --iterations 10')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('Starting from the saved plan'),
  });
});

test('staying close to a plan that was never published gives a warning', async () => {
  expect(await workplace().run('schedule works --then stay-close --iterations 10')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('warning: The plant has no published plan'),
  });
});

test('with nothing published, staying close is refused as the only first aim', async () => {
  expect(await workplace().run('schedule works --first stay-close --iterations 10')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('cannot be the only first aim'),
  });
});
