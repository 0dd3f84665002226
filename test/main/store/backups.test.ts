import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Backups } from '../../../src-main/store/backups';
import { temporaryFolder } from '../service/small-plant';

const contents = ({ backups }) => backups.map(({ path }) => readFileSync(path, 'utf8'));

test('the latest ten are kept, and the last of each of fourteen days', () => {
  const backups = new Backups(temporaryFolder());
  for (let day = 10; day < 30; day++)
    for (const hour of [10, 11, 12, 13, 14, 15])
      backups.keep('/a/shop.plant', Buffer.from(`${day} ${hour}`), 'Hourly', `2027-01-${day}T${hour}:00:00`);
  expect(contents(backups.list()[0])).toEqual([
    ...[15, 14, 13, 12, 11, 10].map((hour) => `29 ${hour}`),
    ...[15, 14, 13, 12].map((hour) => `28 ${hour}`),
    ...Array.from({ length: 12 }, (_, ago) => `${27 - ago} 15`),
  ]);
});

test('an unchanged plant is not backed up again, and plants of one name are kept apart', () => {
  const backups = new Backups(temporaryFolder());
  for (const plant of ['/a/shop.plant', '/a/shop.plant', '/b/shop.plant'])
    backups.keep(plant, Buffer.from(plant), 'Opened', '2027-01-04T08:00:00');
  expect(backups.list().map(contents).sort()).toEqual([['/a/shop.plant'], ['/b/shop.plant']]);
});
