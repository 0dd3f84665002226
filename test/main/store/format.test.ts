import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { missingColumns } from '../../../src-main/store/declared-tables';
import { FORMAT_VERSION, MIGRATIONS, versionOf } from '../../../src-main/store/format';
import { openDatabase } from '../../../src-main/store/open-database';
import { PlantFile } from '../../../src-main/store/plant-file';
import { temporaryFolder } from '../service/small-plant';

/** The fixtures are files as released versions saved them. They are never made again. */
function fixture(version) {
  const path = join(temporaryFolder(), 'old.plant');
  copyFileSync(join(import.meta.dirname, `version-${version}.plant`), path);
  return path;
}

function using(resource, use) {
  try {
    return use(resource);
  } finally {
    resource.close();
  }
}

const addNotes = (db) => db.exec('CREATE TABLE notes (job TEXT)');

const VERSIONS = Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1);
const OPENINGS = VERSIONS.flatMap((version) => [false, true].map((readonly) => [version, readonly]));

test.each(OPENINGS)('a file of version %i opens with all it holds (read-only: %s)', (version, readonly) => {
  using(PlantFile.open(fixture(version), { readonly }), (file) => {
    const tables = file.readTables();
    expect(tables.orders).toMatchObject([
      {
        order: 'SO-1',
        item: '0012',
        quantity: 1200,
        due: '2027-01-08',
        release: '2027-01-04 08:30:00',
        customer: 'Müller Hydraulik',
      },
      { order: 'SO-2', weight: 2.5 },
      { order: 'SO-3', release: null },
    ]);
    expect(tables.shifts[0]).toMatchObject({ calendar: 'Days', days: 'Mon-Fri', from: '07:00', to: '12:00' });
    expect(file.readSettings()).toMatchObject({ method: 'edd', seconds: 3, seed: 7 });
    for (const slot of ['current', 'published']) {
      expect(file.readPlan(slot)).toMatchObject({
        current: true,
        at: '2027-01-04T05:30:00',
        schedule: { method: 'edd' },
      });
      expect(file.readPlan(slot).schedule.operations).toHaveLength(4);
    }
    expect(file.readPublished().tables).toEqual(tables);
  });
});

test('a file of version 4 opens with its what-if, and an older one with none', () => {
  using(PlantFile.open(fixture(4)), ({ whatIfs }) => {
    const [{ id, name, changes }] = whatIfs.list();
    expect([name, changes]).toMatchObject(['Half of SO-1', [{ cells: { quantity: 600 } }, { method: 'spt' }]]);
    expect(whatIfs.readPlan(id).schedule.operations).toHaveLength(4);
  });
  expect(using(PlantFile.open(fixture(3)), ({ whatIfs }) => whatIfs.list())).toEqual([]);
});

test('a file of version 5 opens with its allocation rule, and an older one with none', () => {
  const rulesOf = (version) => using(PlantFile.open(fixture(version)), (file) => file.readTables().pairs);
  expect([rulesOf(5), rulesOf(4)]).toMatchObject([[{ rule: 'force' }], []]);
});

test('a file of version 6 opens with its choices for changeover advice, and an older one with none', () => {
  const choicesOf = (version) => using(PlantFile.open(fixture(version)), (file) => file.readTables().advice);
  expect([choicesOf(6), choicesOf(5)]).toMatchObject([
    [{ countedAt: '2027-01-04 09:30:00', setUpFor: '0012', rule: 'dbl' }],
    [],
  ]);
});

test('declaring a table or column needs a new format version, with a fixture of its own', () => {
  expect(using(new Database(fixture(FORMAT_VERSION)), missingColumns)).toEqual([]);
});

test('an older file is brought up to date, once', () => {
  const path = fixture(1);
  for (let times = 0; times < 2; times++) openDatabase(path, false, { migrations: [...MIGRATIONS, addNotes] }).close();
  expect(using(new Database(path), versionOf)).toBe(FORMAT_VERSION + 1);
});

test('an older file that is only read is left as it is', () => {
  const path = fixture(1);
  const before = readFileSync(path);
  expect(
    using(openDatabase(path, true, { migrations: [...MIGRATIONS, addNotes] }), (db) =>
      db.prepare('SELECT * FROM notes').all(),
    ),
  ).toEqual([]);
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('a migration that fails leaves the file as it was', () => {
  const path = fixture(1);
  const before = readFileSync(path);
  expect(() => openDatabase(path, false, { migrations: [...MIGRATIONS, addNotes, addNotes] })).toThrow(
    'already exists',
  );
  expect(readFileSync(path).equals(before)).toBe(true);
});
