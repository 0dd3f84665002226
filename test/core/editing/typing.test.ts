import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blockOfText, textOfBlock } from '../../../src-core/editing/clipboard-text';
import { newLine, reconciled } from '../../../src-core/editing/lines';
import { headedBy } from '../../../src-core/editing/pasted-headers';
import { seriesOf } from '../../../src-core/editing/series';
import { settle } from '../../../src-core/editing/settle';
import { fieldsOf } from '../../../src-core/plant/columns';
import { TABLE_NAMES } from '../../../src-core/plant/tables';
import { validateChange, validateTables } from '../../../src-core/plant/validate';
import { tablesOf, TODAY } from '../../support/tables';
import { anyPlant, everyUse, notationOf, oneOf, problemsOf, SEEDED } from './plants';

/** Each entry is the index of a saved row, or null for a new one, and what is typed there. */
function typedInto(table, entries, tables = everyUse()) {
  const lines = reconciled([], tables[table], table);
  const wanted = entries.map(([index, typed]) => Object.assign(lines[index ?? lines.push(newLine()) - 1], { typed }));
  const result = settle({ tables, table, lines, today: TODAY, notation: notationOf('en-GB') }, wanted);
  const problems = wanted.map((line) =>
    Object.entries(result.refused.get(line) ?? {}).map(([field, { message }]) => `${field}: ${message}`),
  );
  return { tables: result.tables, problems: problems.map(String) };
}

test('the good rows of a block are saved, and each bad one has its problem in its cell', () => {
  const { tables, problems } = typedInto('orders', [
    [null, { order: 'C', item: 'Gear', quantity: '1,250', due: '04/03/2027' }],
    [null, { order: 'D', item: 'Geer', quantity: '2.5', due: '25/03/2027' }],
    [null, { order: 'E', item: 'Gear', quantity: 'many' }],
    [null, { order: 'F', item: 'Gear' }],
    [0, { order: 'B' }],
    [1, { weight: '-1' }],
  ]);
  expect(tables.orders.slice(2)).toMatchObject([{ order: 'C', quantity: 1250, due: '2027-03-04' }]);
  expect(problems).toEqual(
    [
      /^$/,
      /^item: Unknown.*"Gear"\?/,
      /^quantity: "many"/,
      /^quantity: .*needed/,
      /^order: Another/,
      /^weight: -1/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('a change that would break another row is refused where it was typed', () => {
  const leaving = { workCenter: '' };
  const { tables, problems } = typedInto('machines', [
    [0, leaving],
    [1, leaving],
  ]);
  expect(tables).toEqual(everyUse());
  expect(problems[1]).toMatch(/^workCenter: This would be a problem in routings, row 2, column Resource: .*"Saws"/);
  const taken = { workCenter: everyUse().machines.at(-1).machine };
  expect(
    typedInto('machines', [
      [0, taken],
      [1, taken],
    ]).problems[0],
  ).toMatch(/taken|is also/);
});

test('listing the last made item lists the bought ones too', () => {
  const { tables } = typedInto('items', [[null, { item: 'Gear' }]], {
    ...everyUse(),
    items: everyUse().items.slice(0, 1),
  });
  expect(tables.items.map((row) => row.item)).toEqual(['Shaft', 'Gear', 'Bar']);
});

test('checking only what changed finds what checking everything does', () => {
  const value = fc.constantFrom(null, -1, 0, 20, 'I0', 'I1', 'M0', 'O0', 'other', '2027-01-01');
  const property = fc.property(anyPlant, fc.array(fc.nat(), { minLength: 4 }), value, (tables, picks, cell) => {
    const table = oneOf(
      TABLE_NAMES.filter((name) => tables[name].length > 0),
      picks[0],
    );
    const index = picks[1] % tables[table].length;
    const row = tables[table][index];
    const changed = { ...row, [oneOf(Object.keys(row), picks[2])]: cell };
    const after = {
      ...tables,
      [table]: tables[table].toSpliced(index, 1, ...oneOf([[changed], [row, changed], [row, row], []], picks[3])),
    };
    const all = problemsOf(after);
    expect(validateChange(tables, after, TODAY)).toEqual(all);
    expect(validateTables(tables, TODAY)).toEqual([]);
    expect(validateTables(after, TODAY)).toEqual(all);
  });
  fc.assert(property, { ...SEEDED, numRuns: 400 });
});

test('a plant with no rows is valid', () => expect(problemsOf(tablesOf({}))).toEqual([]));

test('lines keep their places through a save, a rename and a deletion', () => {
  const aids = (...names) => names.map((aid) => ({ aid, count: null }));
  const rows = aids('A', 'B');
  const [a, b] = reconciled([], rows, 'aids');
  const [draft, sent] = [newLine(), Object.assign(newLine(), { sent: aids('C')[0] })];
  const lines = [a, b, draft, sent];
  expect(reconciled(lines, [...rows, ...aids('C')], 'aids')).toBe(lines);
  expect(reconciled(lines, aids('Z', 'B', 'C'), 'aids')).toBe(lines);
  expect(reconciled(lines, aids('Z', 'C'), 'aids')).toEqual([a, draft, sent]);
  expect([a.row.aid, sent.index]).toEqual(['Z', 1]);
});

test.each([
  [['10', '20'], false, '30 40'],
  [['0.1', '0.2'], false, '0.3 0.4'],
  [['5'], false, '5 5'],
  [['1', '2', '4'], false, '1 2'],
  [['2027-01-31'], false, '2027-02-01 2027-02-02'],
  [['2027-01-04 08:00:00', '2027-01-11 08:00:00'], false, '2027-01-18 08:00:00 2027-01-25 08:00:00'],
  [['SO-0099'], true, 'SO-0100 SO-0101'],
  [['GH-200'], false, 'GH-200 GH-200'],
])('a fill goes on from %j', (sources, isName, next) => {
  const series = seriesOf(sources, isName);
  expect(`${series(sources.length)} ${series(sources.length + 1)}`).toBe(next);
});

test('a fill goes on through decimals that follow a comma', () => {
  expect([2, 3].map(seriesOf(['0,5', '1,25'], false, ','))).toEqual(['2', '2,75']);
});

test('any block comes back from the clipboard as it went, and no cell as a formula', () => {
  const cell = fc
    .string({ unit: fc.constantFrom(...'a "\t\n=+\'축'), maxLength: 5 })
    .filter((text) => !/^=".*"$/s.test(text));
  const block = fc.array(fc.array(cell, { minLength: 2, maxLength: 2 }), { minLength: 1 });
  fc.assert(
    fc.property(block, (cells) => void expect(blockOfText(textOfBlock(cells))).toEqual(cells)),
    SEEDED,
  );
  expect(textOfBlock([['=1+1']])).toBe("'=1+1\r\n");
  expect(blockOfText('5" pipe\t"A" grade\r\n')).toEqual([['5" pipe', '"A" grade']]);
});

test('a list that is pasted over the items one row lower renames nothing', () => {
  const before = everyUse();
  const codes = ['New part', ...before.items.map((row) => row.item)];
  const { tables } = typedInto(
    'items',
    codes.map((item, at) => [at < before.items.length ? at : null, { item }]),
    before,
  );
  expect(tables.items.map((row) => row.item)).toEqual(codes);
  for (const table of ['orders', 'routings', 'bom']) expect(tables[table]).toEqual(before[table]);
});

test.each([
  ['items', 'Item|Family|Lead time', [0, 1, 3]],
  ['items', 'Item|Colour|Price', [0, null, 4]],
  ['items', 'Item|Colour', [0, null]],
  ['orders', 'Qty|Order No|Due date', [2, 0, 3]],
  ['routings', 'Step|Resource|Run|Setup (min)', [1, 2, 4, 3]],
  ['routings', 'Step|Resource|Setup (h)', /not in the unit of Setup min/],
  ['orders', 'Order|Item|5', undefined],
  ['shifts', 'Days', undefined],
  ['shifts', 'Days|Mon-Fri|08:00|16:00', undefined],
])('in %s, a block that begins with %s is pasted by %s', (table, row, expected) => {
  const headed = headedBy(row.split('|'), table, fieldsOf(table), 0);
  if (expected instanceof RegExp) expect(headed).toMatch(expected);
  else expect(headed?.columns).toEqual(expected);
});
