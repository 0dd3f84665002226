import { expect, test } from 'vitest';
import { workplace } from './command';

test('the promising experiment meets every limit on its 120 instances', async () => {
  const { seed, instances, checks, shops } = await workplace().json('experiment promising');
  expect({ seed, instances }).toEqual({ seed: 1, instances: 120 });
  expect(checks).toHaveLength(17);
  expect(checks.filter((check) => !check.met)).toEqual([]);
  const { fifo, correctedFifo } = shops.fifo.estimators;
  expect(correctedFifo.absoluteError).toBeLessThan(fifo.absoluteError / 5);
  for (const { onArrival, timed, timedSameDueDates } of [shops.fifo, shops.edd]) {
    expect(timedSameDueDates.dueDateError).toBeGreaterThan(timed.dueDateError);
    expect(timedSameDueDates.dueDateError).toBeLessThan(onArrival.dueDateError);
  }
});

test("it prints its figures beside the paper's, and its progress apart", async () => {
  const { code, stdout, stderr } = await workplace().run('experiment promising --seed 3 --repeats 1');
  expect({ code, stderr }).toEqual({ code: 0, stderr: '12 of 12 instances\n' });
  expect(stdout).toContain('12 instances, seed 3');
  expect(stdout).toMatch(/^EF_EDD( +[\d.]+){3} +0\.12 +0\.98 +168\.8$/m);
  expect(stdout).toMatch(/^FIFO, paper +736\.8 +381\.4 +48\.2%/m);
  expect(stdout).toMatch(/^EDD, same due dates +\d/m);
  expect(stdout).toMatch(/^EDD shop, EF_EDD: MAL +at most 190 +[\d.]+ +(met|missed)$/m);
  expect(stdout).not.toMatch(/NaN|undefined|Infinity/);
});

test.each([
  ['experiment', 'promising'],
  ['experiment guessing', "unknown command 'guessing'"],
  ['experiment promising --repeats 0', 'Give a whole number from 1 to 1000'],
  ['experiment promising --seed 1.5', 'Give a whole number from 0'],
])('drumline %s exits with 2 and says why', async (line, words) => {
  expect(await workplace().run(line)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(words) });
});
