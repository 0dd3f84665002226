import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeInflowPlant } from '../../support/make-inflow-plant.js';
import { writeTables } from '../../support/make-plant.js';
import { RESOURCES } from '../exchange/helpers';
import { workplace } from './command';

test('cycles gives the advice as text, as JSON and as a page to print', async () => {
  const { at, run, json } = workplace();
  cpSync(join(RESOURCES, 'samples', 'paint-line'), at('paint'), { recursive: true });
  const [{ stdout }, result, planned] = await Promise.all([
    run('cycles paint --compare --runs 3 --out list.html'),
    json('cycles paint --rule dbl --days 40 --at 2027-01-05T12:00'),
    json('cycles paint --machine Packing --from-plan'),
  ]);
  expect(stdout).toContain('Keep running Door white and empty it; change to Panel white on 2027-01-04 09:22.');
  expect(stdout).toMatch(/95% interval +Changeovers\nstay /);
  expect(readFileSync(at('list.html'), 'utf8')).toContain('<h2>Paint booth</h2>');
  expect(result).toMatchObject({ machine: 'Paint booth', rule: 'dbl', days: 40, load: expect.closeTo(0.702, 3) });
  expect(result.next).toMatchObject({ item: 'Door white', changeover: false, onCalendar: '2027-01-05T14:00:00' });
  expect([planned.machine, planned.items.length]).toEqual(['Packing', 6]);
});

test('cycles starts from the choices that the screen saves, and warns of an old count', async () => {
  const { at, run } = workplace();
  writeTables(at('line'), makeInflowPlant({ items: 3, load: 0.5 }));
  writeFileSync(at('line', 'advice.csv'), 'Machine,Counted at,Set up for,Rule\nLine,2020-01-06 09:30,,lin\n');
  const [saved, asked] = await Promise.all([run('cycles line'), run('cycles line --rule dbl --at 2027-01-05T12:00')]);
  expect(saved.stdout).toMatch(/^Line, 2020-01-06 09:30: [^]*Cost a day, by lin/);
  expect(saved.stderr).toContain('The queues of "Line" were counted before today');
  expect(asked.stdout).toMatch(/^Line, 2027-01-05 12:00: [^]*Cost a day, by dbl/);
  expect(asked.stderr).toBe('');
});

test('a machine that cannot keep up is bad input', async () => {
  const { at, run } = workplace();
  writeTables(at('full'), makeInflowPlant({ items: 3, load: 1.1 }));
  const { code, stdout, stderr } = await run('cycles full --json');
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/inflow, column Per day: "Line" cannot keep up .* 110% .* 16.8 extra hours a week/);
});

test("the experiment gives our ratios beside the paper's", async () => {
  const { stdout } = await workplace().run('experiment changeover --runs 2');
  expect(stdout).toMatch(/dbl, paper +1\.878 .*\ndbl, ours +1\.675 /);
});
