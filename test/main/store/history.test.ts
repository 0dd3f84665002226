import { join } from 'node:path';
import Database from 'better-sqlite3';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { PlantFile } from '../../../src-main/store/plant-file';
import { tablesOf } from '../../core/plant/tables-of';
import { temporaryFolder } from '../service/small-plant';

const withOrders = (orders) =>
  tablesOf({ orders: orders.map(([id, quantity]) => ({ order: `${id}`, item: 'SLAT', quantity })) });
const change = (file, tables, label = 'Change') => file.change({ label, at: '2027-01-04T08:00:00', tables });

function newFile(tables = tablesOf()) {
  const file = PlantFile.create(join(temporaryFolder(), 'shop.plant'), tables);
  onTestFinished(() => file.close());
  return file;
}

function onDisk({ path }) {
  const reader = PlantFile.open(path, { readonly: true });
  const tables = reader.readTables();
  reader.close();
  return tables;
}

test('any changes, undone and redone in any order, leave on disk the tables of that moment', () => {
  const anyOrders = fc.uniqueArray(fc.tuple(fc.nat(8), fc.nat(1)), { selector: ([id]) => id });
  const anySteps = fc.array(fc.oneof(anyOrders, fc.constantFrom('undo', 'redo')), { minLength: 6, maxLength: 12 });
  const property = fc.property(anySteps, (steps) => {
    const [file, states] = [newFile(), [tablesOf()]];
    let at = 0;
    for (const step of steps) {
      if (typeof step !== 'string') {
        const tables = withOrders(step);
        change(file, tables);
        if (JSON.stringify(tables) !== JSON.stringify(states[at])) states.splice(++at, Infinity, tables);
      } else if (states[at + (step === 'undo' ? -1 : 1)]) {
        file.travel(step);
        at += step === 'undo' ? -1 : 1;
      } else expect(() => file.travel(step)).toThrow('nothing');
      expect(onDisk(file)).toEqual(states[at]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test('after an edit by another program, nothing is undone or saved over it', () => {
  const file = newFile();
  change(file, withOrders([['A', 1]]), 'Import a.csv');
  expect(file.history()).toEqual({ undo: 'Import a.csv', redo: null });
  new Database(file.path).exec('UPDATE orders SET quantity = 7').close();
  expect(() => change(file, withOrders([['B', 1]]))).toThrow('Another program');
  expect([file.readTables().orders[0].quantity, file.history().undo]).toEqual([7, null]);
});

test('a full disk is said, changes nothing, and saving works once there is room', () => {
  const [file, large] = [newFile(), withOrders(Array.from({ length: 5000 }, (_, id) => [id, 1]))];
  file.db.pragma(`max_page_count = ${file.db.pragma('page_count', { simple: true })}`);
  expect(() => change(file, large)).toThrow('The disk is full');
  expect([onDisk(file), file.history().undo]).toEqual([tablesOf(), null]);
  file.db.pragma('max_page_count = 100000');
  change(file, large);
  expect(onDisk(file)).toEqual(large);
});
