import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PlantFile } from '../../../src-main/store/plant-file';
import { smallShop } from '../../core/progress/small-shop';
import { workplace } from './command';

function shop(rows) {
  const place = workplace();
  PlantFile.create(place.at('shop.plant'), smallShop(rows)).close();
  return place;
}

test("simulate gives the plan's own dates where nothing varies, and says so", async () => {
  const { code, stdout, stderr } = await shop().run('simulate shop.plant --runs 5 --json');
  expect([code, stderr]).toEqual([0, expect.stringContaining('Nothing varies')]);
  const done = '2027-01-04T16:30:00';
  expect(JSON.parse(stdout).orders).toMatchObject([{ order: 'A', onTime: 1, p50: done, p90: done }]);
});

test('simulate names the machine that makes an order late, and writes its list', async () => {
  const { at, run } = shop({ reliability: [{ resource: 'Bench', runVariationPercent: 30 }] });
  expect((await run('simulate shop.plant --out risk.csv')).stdout).toMatch(/^Bench +0\.3.* 100%$/m);
  expect(readFileSync(at('risk.csv'), 'utf8')).toMatch(/^A,2027-01-04 17:00.*,Bench/m);
});

test('quote changes nothing until it is accepted, and the next quote then sees that order', async () => {
  const { at, json, run } = shop();
  const [question, before] = ['quote shop.plant --item Pump --quantity 5', readFileSync(at('shop.plant'))];
  const promise = '2027-01-04T19:00:00';
  expect(await json(question)).toMatchObject({ promise, confident: promise, accepted: null });
  expect(readFileSync(at('shop.plant')).equals(before)).toBe(true);
  expect((await run(`${question} --accept B --customer Acme`)).stdout).toContain(
    'Accepted as B, due 2027-01-04 19:00.',
  );
  expect(await json(question)).toMatchObject({ limits: [{ kind: 'material', name: 'Bar' }, {}, {}] });
  const file = PlantFile.open(at('shop.plant'), { readonly: true });
  expect(file.readTables().orders[1]).toMatchObject({ order: 'B', due: '2027-01-04 19:00:00', customer: 'Acme' });
  expect(file.history().undo).toBe('Accept B');
  file.close();
});

test.each([
  ['quote works --item X --quantity 1 --accept B', 'Only a .plant file takes orders.'],
  ['quote shop.plant --item Pump --quantity 0', 'Give a number above 0'],
  ['quote shop.plant --item Pump --quantity 1 --confidence 100', 'a percentage from 50 to 99'],
  ['quote shop.plant --item Pump --quantity 5 --due 2027-01-04T09:00 --accept B', 'after its due date'],
])('%s is refused', async (line, message) => {
  expect(await shop().run(line)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});
