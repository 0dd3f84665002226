import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SMALL_PLANT, writeCsvFolder } from '../service/small-plant';
import { AS_NODE_20, workplace } from './command';

test.each([
  ['', 'Usage: drumline'],
  ['plan works', "unknown command 'plan'"],
  ['schedule', 'missing required argument'],
  ['schedule works --fast', "unknown option '--fast'"],
  ['schedule works --method quickest', 'optimise, edd, fifo, spt, cr, atc, dbr, jit'],
  ['schedule works --seconds soon', 'Give a number'],
  ['schedule works --threads 0', 'Give a whole number from 1'],
  ['schedule works --first profit', 'The aims are on-time'],
  ['schedule works --save', '--save needs a .plant file'],
  ['schedule works --out plan.html', 'such as plan.json'],
  ['schedule works --out nowhere/plan.json', 'There is no folder'],
  ['schedule missing', 'missing'],
  ['schedule missing.plant', 'missing.plant'],
  ['schedule bad --out plan.json --json', 'orders, row 2, column Quantity'],
  ['import bad/*.csv --into new.plant', 'column Quantity: "many" is not a number.\nhint: The import screen'],
  ['import works --into works.db', 'ends in .plant'],
  ['export bad --out copy', 'orders, row 2, column Quantity'],
  ['export works --out works', 'the plant itself'],
  ['export works --list orders --out works/orders.csv', "the plant's own tables"],
  ['export works --out copy.csv', '.xlsx file or to a folder'],
  ['dispatch works --day 2027-02-30', 'Give a date'],
  ['dispatch works --machine saw --out lists.html', 'no machine "saw". Did you mean "SAW"?'],
  ['import works/orders.csv --into shpo.plant', 'no such plant yet'],
  ['dispatch works --out lists.pdf', '.html or .xlsx'],
  ['serve bad', 'orders, row 2, column Quantity'],
])('drumline %s exits with 2, says why and writes nothing', async (line, words) => {
  const { run, at } = workplace();
  writeCsvFolder(at('bad'), { ...SMALL_PLANT, orders: 'Order,Item,Quantity\nSO-1,BAR,many' });
  const { code, stdout, stderr } = await run(line);
  expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(words) });
  expect(stderr).not.toMatch(/^\s+at .*:\d+/m);
  expect(readdirSync(at()).sort()).toEqual(['bad', 'works']);
});

test.each(['schedule', 'import', 'export', 'dispatch', 'serve'])('%s has help', async (command) => {
  expect(await workplace().run(`${command} --help`)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('--json'),
  });
});

test('the launcher passes the exit code on', async () => {
  expect((await workplace().run('schedule missing', { nodeFlags: AS_NODE_20 })).code).toBe(2);
});
