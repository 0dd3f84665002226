import { copyFileSync, mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { InputError } from '../../../src-core/plant/problems';
import { startOf } from '../../../src-core/plant/time';
import { DEFAULT_SETTINGS } from '../../../src-core/schedule/settings';
import { PlantFile } from '../../../src-main/store/plant-file';
import { tablesOf, TODAY } from '../../core/plant/tables-of';
import { anyPlant } from '../exchange/any-plant';
import { temporaryFolder } from '../service/small-plant';

const order = (id, quantity = 4) => ({ order: id, item: 'SLAT', quantity });
const PLAN = {
  schedule: { origin: startOf(TODAY), orders: [], jobs: [], operations: [], purchases: [], kpis: { lateOrders: 3 } },
  today: TODAY,
  at: '2027-01-04T08:00:00',
};

function closedLater(file) {
  onTestFinished(() => file.close());
  return file;
}

function newPath(tables = tablesOf()) {
  const path = join(temporaryFolder(), 'shop.plant');
  PlantFile.create(path, tables).close();
  return path;
}

const open = (path, options?) => closedLater(PlantFile.open(path, options));
const change = (file, tables) => file.change({ label: 'Change', at: PLAN.at, tables });
const edit = (path, sql) => new Database(path).exec(sql).close();

describe('tables', () => {
  test('any plant comes back as it was put in', () => {
    const path = newPath();
    const [writer, reader] = [open(path), open(path, { readonly: true })];
    const same = (tables) => {
      change(writer, tables);
      expect(reader.readTables()).toEqual(tables);
    };
    fc.assert(fc.property(anyPlant, same), { seed: 1, numRuns: 15, endOnFailure: true });
  });

  test('the new order of rows is kept', () => {
    const file = open(newPath(tablesOf({ orders: [order('A'), order('B'), order('C')] })));
    const after = tablesOf({ orders: [order('E'), order('D'), order('B', 9), order('A')] });
    change(file, after);
    expect(open(file.path).readTables()).toEqual(after);
  });

  test('a replacement that fails halfway changes nothing', () => {
    const file = open(newPath());
    expect(() => change(file, tablesOf({ machines: [{ machine: 'DRILL' }], orders: [order('A', 'many')] }))).toThrow();
    expect(open(file.path).readTables()).toEqual(tablesOf());
  });

  test('an edit with a SQLite tool is validated', () => {
    const path = newPath();
    edit(path, `UPDATE orders SET due = 'Friday', position = 7`);
    expect(() => open(path).readTables()).toThrow('orders, row 7, column Due: "Friday" is not a date');
  });
});

describe('plans and settings', () => {
  test('each slot keeps its own plan', () => {
    const path = newPath();
    open(path).savePlan('published', PLAN);
    const file = open(path);
    expect([file.readPlan('published', TODAY), file.readPlan('current', TODAY)]).toEqual([
      { ...PLAN, current: true },
      null,
    ]);
  });

  test('a plan is current for the same tables and plan start only', () => {
    const file = open(newPath());
    file.savePlan('current', PLAN);
    expect(file.readPlan('current', '2027-01-05').current).toBe(false);
    change(file, tablesOf({ orders: [order('A')] }));
    expect(file.readPlan('current', TODAY).current).toBe(false);
    change(file, tablesOf());
    expect(file.readPlan('current', TODAY).current).toBe(true);
  });

  test('with a plan start of its own, a plan stays current on later days', () => {
    const file = open(newPath(tablesOf({ settings: [{ setting: 'Plan start', value: TODAY }] })));
    file.savePlan('current', PLAN);
    expect(file.readPlan('current', '2027-06-01').current).toBe(true);
  });

  test('a plan is not current if the tables changed while it was being made', () => {
    const path = newPath();
    const file = open(path);
    file.readTables();
    edit(path, 'UPDATE orders SET quantity = 9');
    file.savePlan('current', PLAN);
    expect(file.readPlan('current', TODAY).current).toBe(false);
  });

  test('settings are remembered', () => {
    const file = open(newPath());
    expect(file.readSettings()).toEqual(DEFAULT_SETTINGS);
    const settings = { method: 'atc', goal: 'makespan', seconds: 3, seed: 7, threads: 2 };
    file.saveSettings(settings);
    expect(file.readSettings()).toEqual(settings);
  });

  test('a spoilt plan or setting counts as missing', () => {
    const path = newPath();
    const file = open(path);
    file.savePlan('current', PLAN);
    file.saveSettings({ ...DEFAULT_SETTINGS, seed: 7 });
    edit(path, `UPDATE plans SET schedule = '{"origin":'; UPDATE preferences SET value = '{}'`);
    expect([file.readPlan('current'), file.readSettings()]).toEqual([null, DEFAULT_SETTINGS]);
  });
});

describe('the file', () => {
  test('is never overwritten, and has nothing beside it', () => {
    const path = newPath();
    expect(() => PlantFile.create(path, tablesOf({ orders: [] }))).toThrow('already there');
    expect([open(path).readTables(), readdirSync(dirname(path))]).toEqual([tablesOf(), ['shop.plant']]);
  });

  test.each([
    ['text', (path) => writeFileSync(path, 'Order,Item,Quantity\n'.repeat(50)), 'not a Drumline plant'],
    ['empty', (path) => writeFileSync(path, ''), 'not a Drumline plant'],
    ["another program's", (path) => edit(path, 'PRAGMA application_id = 1'), 'not a Drumline plant'],
    ['newer', (path) => edit(path, 'PRAGMA user_version = 999'), 'newer Drumline'],
    ['cut short', (path) => truncateSync(path, 10_000), 'damaged'],
    ['overwritten in part', (path) => writeFileSync(path, readFileSync(path).fill(0xff, 12_288, 16_384)), 'damaged'],
    ['short of a column', (path) => edit(path, 'ALTER TABLE orders DROP COLUMN due'), 'lacks orders.due'],
  ])('is refused and left alone if it is %s', (_, spoil, cause) => {
    const path = newPath();
    spoil(path);
    const before = readFileSync(path);
    expect(() => open(path)).toThrow(InputError);
    expect(() => open(path)).toThrow(cause);
    expect(readFileSync(path).equals(before)).toBe(true);
  });

  test('is not made by opening it', () => {
    const folder = temporaryFolder();
    expect(() => open(join(folder, 'none.plant'))).toThrow('no such file');
    expect(readdirSync(folder)).toEqual([]);
    mkdirSync(join(folder, 'folder.plant'));
    expect(() => open(join(folder, 'folder.plant'))).toThrow('not a Drumline plant');
  });

  test('says when it is read-only', () => {
    expect(() => open(newPath(), { readonly: true }).savePlan('current', PLAN)).toThrow('read-only');
  });

  test('says when it is locked', () => {
    const path = newPath();
    closedLater(new Database(path)).exec('BEGIN EXCLUSIVE');
    expect(() => open(path)).toThrow('locked by another program');
  });

  test('opens as it was before a save that a crash cut short', () => {
    const [path, crashed] = [newPath(), join(temporaryFolder(), 'crashed.plant')];
    // With so small a cache, the change reaches the file before it is committed.
    closedLater(new Database(path)).exec(`
      PRAGMA cache_size = 1; BEGIN; DELETE FROM orders;
      INSERT INTO preferences VALUES ('filler', hex(zeroblob(500000)))`);
    for (const suffix of ['', '-journal']) copyFileSync(path + suffix, crashed + suffix);
    expect(open(crashed, { readonly: true }).readTables()).toEqual(tablesOf());
  });
});
