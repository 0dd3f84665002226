import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bomBranches, treeRows } from '../../../src-core/editing/bom-tree';
import { removal } from '../../../src-core/editing/removal';
import { TABLE_NAMES } from '../../../src-core/plant/tables';
import { anyPlant, everyUse, oneOf, problemsOf, SEEDED } from './plants';

const told = ({ affected }) => affected.map(({ table, role }) => `${table} ${role}`).sort();

test('whatever is deleted, a valid plant is left, and every other row that goes or changes is told of', () => {
  const picks = fc.array(fc.nat(), { minLength: 1, maxLength: 6 });
  const property = fc.property(anyPlant, fc.nat(), picks, (tables, pick, rows) => {
    const filled = TABLE_NAMES.filter((name) => tables[name].length > 0);
    const table = oneOf(filled, pick);
    const indexes = new Set(rows.map((row) => row % tables[table].length));
    const result = removal(tables, table, indexes);
    expect(problemsOf(result.tables)).toEqual([]);
    // BOM lines may also be merged.
    for (const name of filled.filter((each) => each !== 'bom')) {
      const gone = tables[name].filter((row) => !result.tables[name].includes(row));
      const isToldOf = (row) => result.affected.some((each) => each.row === row);
      const asked = name === table ? tables[name].filter((_, index) => indexes.has(index)) : [];
      expect(gone.filter((row) => !isToldOf(row))).toEqual(asked);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 400 });
});

test('a machine takes its steps and pins along, and leaves what was reported', () => {
  const result = removal(everyUse(), 'machines', new Set([2]));
  expect(new Set(told(result))).toEqual(
    new Set([
      ...['routings', 'downtime', 'changeovers', 'inflow', 'pins'].map((table) => `${table} needs`),
      ...['bom prefers', 'issued recalls', 'progress recalls'],
    ]),
  );
  expect(result.tables.progress).toEqual(everyUse().progress);
  expect(result.tables.bom[0]).toMatchObject({ parent: 'Shaft', step: null, quantity: 3 });
});

test('a work center is in use only once its last machine goes', () => {
  expect(told(removal(everyUse(), 'machines', new Set([0])))).toEqual([]);
  expect(told(removal(everyUse(), 'machines', new Set([0, 1])))).toEqual(['overtime needs', 'routings needs']);
});

test('a step can do without its aid', () => {
  const { tables } = removal(everyUse(), 'aids', new Set([0]));
  expect(tables.routings.map((row) => row.aid)).toEqual([null, null, null]);
});

test('a tree multiplies quantities and scrap, down and up', () => {
  const bom = [
    { parent: 'Pump', component: 'Rotor', quantity: 2 },
    { parent: 'Rotor', component: 'Vane', quantity: 4, scrapPercent: 25 },
  ];
  const totals = (direction, root, isOpen = true) =>
    treeRows(bom, bomBranches(bom, direction), root, () => isOpen).map(({ item, total }) => `${total} ${item}`);
  expect(totals('down', 'Pump')).toEqual(['2 Rotor', '10 Vane']);
  expect(totals('down', 'Pump', false)).toEqual(['2 Rotor']);
  expect(totals('up', 'Vane')).toEqual(['5 Rotor', '10 Pump']);
});
