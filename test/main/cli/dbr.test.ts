import { cpSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { RESOURCES } from '../exchange/helpers';
import { workplace } from './command';

function pressShop() {
  const place = workplace();
  cpSync(join(RESOURCES, 'samples', 'goldratt'), place.at('press'), { recursive: true });
  return place;
}

test('dbr gives the analysis as text, as JSON and as a workbook', async () => {
  const { at, run, json } = pressShop();
  const { stdout, stderr } = await run('dbr press --out drum.xlsx');
  expect(stdout).toMatch(/Constraint +Press\n.*\nThroughput +17,030, of which 16,595 is scheduled/);
  expect(stdout).toContain('The holes are caused at: Grinder (1).');
  expect(stderr).toContain('warning: 3 purchases would have had to be released or ordered in the past');
  const workbook = await new ExcelJS.Workbook().xlsx.readFile(at('drum.xlsx'));
  expect(workbook.getWorksheet('Drum').rowCount).toBe(7);

  const result = await json('dbr press --setups --buffer 30 --constraint Press --days 5 --optimise --try-buffers');
  expect(result).toMatchObject({
    constraint: 'Press',
    bufferMinutes: 30,
    throughput: 16770,
    to: '2027-01-09T08:00:00',
  });
  expect(result.bufferTrials.trials).toHaveLength(7);
});

test('schedule takes the same flags, and its plan puts colours on the dispatch lists', async () => {
  const { run, json } = pressShop();
  await json('import press --into press.plant');
  const { drum, method } = await json('schedule press.plant --method dbr --buffer 120 --save');
  expect([method, drum]).toEqual(['dbr', { workCenters: ['Press'], bufferMinutes: 120 }]);
  expect((await run('dispatch press.plant --day 2027-01-04')).stdout).toMatch(/Product Z .* Arrived: at the drum/);
});

test.each([
  ['dbr press --buffer auto', 'no product that visits Press has a Holding cost'],
  ['dbr press --buffer -5', 'Give "auto", or minutes'],
  ['dbr press --days 0', 'Give a number from 0.01'],
  ['dbr press --constraint Lathe', 'The constraint "Lathe" is no work center'],
  ['schedule press --method edd --buffer 30', 'need --method dbr'],
])('%s is refused', async (line, cause) => {
  expect(await pressShop().run(line)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
});
