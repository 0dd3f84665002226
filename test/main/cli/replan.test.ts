import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PlantFile } from '../../../src-main/store/plant-file';
import { smallShop } from '../../core/progress/small-shop';
import { workplace } from './command';

test('replan books imported progress once, and refuses to go back', async () => {
  const { at, run, json } = workplace();
  PlantFile.create(at('shop.plant'), smallShop()).close();
  writeFileSync(at('progress.csv'), 'Job,Step,Done,Scrap\nA/1,20,8,2');
  await json('import progress.csv --into shop.plant');
  const finished = [{ job: 'A/1', item: 'Shaft', quantity: 8 }];
  expect(await json('replan shop.plant --to 2027-01-05T08:00')).toMatchObject({
    planStart: '2027-01-05T08:00:00',
    finished,
  });
  expect(await json('replan shop.plant --to 2027-01-06 --dry-run')).toMatchObject({ finished: [], stock: [] });
  expect(await run('replan shop.plant --to 2027-01-05')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('The plan start is 2027-01-05 08:00, and cannot move back.'),
  });
});
