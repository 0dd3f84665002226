import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CODE_KINDS, codesOf } from '../../../src-core/editing/codes';
import { renamed, withEdits } from '../../../src-core/editing/rename';
import { usesOf } from '../../../src-core/editing/uses';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { TODAY } from '../../support/tables';
import { anyPlant, everyUse, oneOf, problemsOf, SEEDED } from './plants';

const edited = (tables, table, ...edits) =>
  withEdits(
    tables,
    table,
    edits.map(([index, cells]) => [index, { ...tables[table][index], ...cells }]),
  );

/** All that planning reads of a plant, with numbers in place of its codes. */
function shapeOf(tables) {
  const { machines, steps, items, orders } = buildPlant(tables, TODAY);
  const families = items.map((item) => item.family);
  const family = (name) => (name === '*' ? name : families.indexOf(name));
  const changeovers = (sets) =>
    sets.map((set) => [...set].map(([from, to]) => [family(from), [...to].map(([name, s]) => [family(name), s])]));
  return {
    machines: machines.map((each) => [each.calendar.total, family(each.family), changeovers(each.changeovers)]),
    steps: steps.map(({ item, options }) => [item.index, options.map((o) => [o.machine.index, o.aid?.index])]),
    items: items.map((item) => [item.kind, family(item.family), item.draws.map((draw) => draw.item.index)]),
    orders: orders.map((order) => order.item.index),
  };
}

test('a rename leaves the same plant, and no trace of the old code', () => {
  const property = fc.property(anyPlant, fc.constantFrom(...CODE_KINDS), fc.nat(), (tables, kind, pick) => {
    const old = oneOf(codesOf(tables, kind), pick);
    const after = renamed(tables, kind, new Map([[old, 'NEW']]));
    expect(problemsOf(after)).toEqual([]);
    expect(usesOf(after, kind, new Set([old]))).toEqual([]);
    expect(shapeOf(after)).toEqual(shapeOf(tables));
    if (kind !== 'family') expect(renamed(after, kind, new Map([['NEW', old]]))).toEqual(tables);
  });
  fc.assert(property, { ...SEEDED, numRuns: 60 });
});

test.each([
  ['machines', 2, 'machine', 'Mill'],
  ['items', 0, 'item', 'Shaft'],
  ['items', 1, 'family', 'Steel'],
  ['orders', 0, 'order', 'A'],
  ['shifts', 0, 'calendar', 'Days'],
  ['aids', 0, 'aid', 'Jig'],
])('a new code in %s row %i, %s, follows into every table, and job numbers stay', (table, index, field, old) => {
  const expected = JSON.parse(JSON.stringify(everyUse()).replaceAll(`"${old}"`, '"New"'));
  expect(edited(everyUse(), table, [index, { [field]: 'New' }])).toEqual(expected);
});

test('a new step number follows into the BOM, pins and progress of that item alone', () => {
  const after = edited(everyUse(), 'routings', [1, { step: 25 }]);
  expect([after.bom[0].step, after.progress[0].step, after.issued[0].drawnToStep]).toEqual([25, 25, 25]);
  expect(after.pins.map((pin) => pin.step)).toEqual([25, 20]);
});

test('a work center is renamed only when all its machines are given the new name', () => {
  const saws = { workCenter: 'Cutting' };
  expect(edited(everyUse(), 'machines', [0, saws]).routings[0].resource).toBe('Saws');
  expect(edited(everyUse(), 'machines', [0, saws], [1, saws]).routings[0].resource).toBe('Cutting');
});

test('an order that is written over, or swapped with another, passes on no jobs', () => {
  const tables = everyUse();
  expect(edited(tables, 'orders', [0, { order: 'C', quantity: 9 }]).issued).toBe(tables.issued);
  expect(edited(tables, 'orders', [0, { order: 'B' }], [1, { order: 'A' }]).issued).toBe(tables.issued);
});

test('an item that takes the name of a family does not join it', () => {
  const after = edited(everyUse(), 'items', [0, { item: 'Steel' }]);
  expect(after.items[0]).toMatchObject({ item: 'Steel', family: 'Shaft' });
  expect(after.changeovers[0]).toMatchObject({ from: 'Shaft', to: 'Steel' });
});
