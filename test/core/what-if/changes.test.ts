import { expect, test } from 'vitest';
import { Random } from '../../../src-core/optimiser/random';
import { fieldsOf } from '../../../src-core/plant/columns';
import { TABLE_NAMES } from '../../../src-core/plant/tables';
import { validateTables } from '../../../src-core/plant/validate';
import { AIMS_OF_GOAL, DEFAULT_SETTINGS } from '../../../src-core/schedule/settings';
import { applyChanges } from '../../../src-core/what-if/apply';
import { unusedName } from '../../../src-core/what-if/change';
import { changesSchema } from '../../../src-core/what-if/change-schema';
import { changesAfterEdit, changesBetween } from '../../../src-core/what-if/diff';
import { overlaid } from '../../../src-core/what-if/overlay';
import { settingChanges, settingsWith } from '../../../src-core/what-if/own-settings';
import { withBreakdown, withLateReceipt, withRushOrder, withTwinMachine } from '../../../src-core/what-if/starters';
import { randomRows } from '../../support/random-plant';
import { tablesOf, TODAY } from '../../support/tables';

/** Adds, removes or alters a row, its key included. The result need not be a sound plant. */
function randomlyEdited(tables, random, mark) {
  const pick = (list) => list[random.below(list.length)];
  const table = pick(TABLE_NAMES.filter((name) => tables[name].length > 0));
  const [rows, fields] = [tables[table], fieldsOf(table)];
  const at = random.below(rows.length);
  const altered = (some) => ({ ...rows[at], [pick(some).field]: mark });
  const edits = [
    () => rows.toSpliced(at, 1),
    () => rows.with(at, altered(fields)),
    () => rows.toSpliced(random.below(rows.length + 1), 0, altered(fields.filter(({ key }) => key))),
  ];
  return { ...tables, [table]: pick(edits)() };
}

test('the changes between two states of a plant give the second, row for row, also after saving', () => {
  const kinds = new Set();
  for (let seed = 1; seed <= 150; seed++) {
    const [live, random] = [tablesOf(randomRows(seed)), new Random(seed, 0)];
    let edited = live;
    for (let edits = random.below(12); edits >= 0; edits--) edited = randomlyEdited(edited, random, `new ${edits}`);
    // An edit of a key may make two rows the same one.
    if (validateTables(edited, TODAY).some(({ message }) => message.startsWith('Duplicate'))) continue;
    const changes = changesSchema.parse(JSON.parse(JSON.stringify(changesBetween(live, edited))));
    const { tables, setAside } = overlaid(live, changes);
    expect(tables, `seed ${seed}`).toEqual(edited);
    expect(setAside.size, `seed ${seed}`).toBe(0);
    expect(overlaid(edited, changes).tables, `seed ${seed}, once promoted`).toEqual(edited);
    for (const { kind } of changes) kinds.add(kind);
  }
  expect([...kinds].sort()).toEqual(['add', 'remove', 'set']);
});

const ROWS = {
  machines: [{ machine: 'SAW' }, { machine: 'MILL' }, { machine: 'SPARE' }],
  routings: [{ item: 'SLAT', step: 10, resource: 'SAW', runMinutes: 5 }],
  receipts: [{ item: 'SLAT', date: '2027-01-05', quantity: 2 }],
  orders: [{ order: 'A', item: 'SLAT', quantity: 4, due: '2027-01-08' }],
};
const LIVE = tablesOf(ROWS);
const liveWith = (rows) => tablesOf({ ...ROWS, ...rows });
const changesTo = (rows) => changesBetween(LIVE, liveWith(rows));
const reasons = ({ setAside }) => [...setAside.values()].map(({ cause, message }) => message ?? cause);
const RUSH = { order: 'R', item: 'SLAT', quantity: 9, due: '2027-01-05', weight: 5 };

test('a what-if follows the live plant in all that it does not change itself', () => {
  const changes = changesBetween(LIVE, withRushOrder(liveWith({ orders: [{ ...ROWS.orders[0], quantity: 8 }] }), RUSH));
  const later = liveWith({
    orders: [
      { order: 'B', item: 'SLAT', quantity: 1 },
      { ...ROWS.orders[0], due: '2027-01-11' },
    ],
  });
  expect(applyChanges(later, changes, TODAY).tables.orders).toMatchObject([
    { order: 'B' },
    { order: 'A', quantity: 8, due: '2027-01-11' },
    RUSH,
  ]);
});

test('a delayed receipt keeps up with its quantity, and goes when the real one has arrived', () => {
  const changes = changesBetween(LIVE, withLateReceipt(LIVE, LIVE.receipts[0], 3));
  const larger = liveWith({ receipts: [{ ...ROWS.receipts[0], quantity: 7 }] });
  expect(applyChanges(larger, changes, TODAY).tables.receipts).toEqual([
    { item: 'SLAT', date: '2027-01-08', quantity: 7 },
  ]);
  const arrived = applyChanges(liveWith({ receipts: [] }), changes, TODAY);
  expect(arrived.tables.receipts).toEqual([]);
  expect(reasons(arrived)).toEqual(['The live plant no longer has this row.']);
});

test.each([
  [
    'an order whose number has been taken',
    changesBetween(LIVE, withRushOrder(LIVE, RUSH)),
    { orders: [{ ...RUSH, quantity: 1 }] },
    'now has such a row of its own',
  ],
  [
    'a breakdown of a machine that is gone',
    changesBetween(LIVE, withBreakdown(LIVE, 'MILL', 1_799_100_000, 1_799_103_600)),
    { machines: [{ machine: 'SAW' }] },
    'Unknown resource "MILL"',
  ],
  [
    'the removal of a machine that a routing has come to need',
    changesTo({ machines: [{ machine: 'SAW' }, { machine: 'SPARE' }] }),
    { routings: [{ ...ROWS.routings[0], resource: 'MILL' }] },
    'Unknown resource "MILL"',
  ],
])('%s is set aside with its cause, and the other changes hold', (_, misfits, rows, cause) => {
  const [later, fitting] = [liveWith(rows), changesTo({ aids: [{ aid: 'JIG' }] })];
  const applied = applyChanges(later, [...fitting, ...misfits], TODAY);
  expect([...applied.setAside.keys()]).toEqual(misfits);
  expect(reasons(applied)[0]).toContain(cause);
  expect(applied.tables).toEqual({ ...later, aids: [{ aid: 'JIG', count: null }] });
});

test('without its machine, the steps that were added for it are set aside too', () => {
  const changes = changesBetween(LIVE, withTwinMachine(LIVE, 'SAW', 'SAW2'));
  const applied = applyChanges(LIVE, changes.slice(1), TODAY);
  expect(changes.map(({ table }) => table)).toEqual(['machines', 'routings']);
  expect(applied.tables).toEqual(LIVE);
  expect(reasons(applied)).toEqual([expect.stringContaining('Unknown resource "SAW2"')]);
});

test('an edit keeps the changes that are set aside, unless it concerns their rows', () => {
  const earlier = [{ kind: 'method', method: 'spt' }, ...changesBetween(LIVE, withRushOrder(LIVE, RUSH))];
  const later = liveWith({ orders: [{ ...RUSH, quantity: 1 }] });
  const { setAside } = applyChanges(later, earlier, TODAY);
  const after = (rows) => changesAfterEdit(later, { ...later, ...rows }, earlier, setAside);
  expect(after({ receipts: [] })).toMatchObject([...earlier, { kind: 'remove', table: 'receipts' }]);
  expect(after({ orders: [] })).toMatchObject([earlier[0], { kind: 'remove', table: 'orders' }]);
});

test('only the method, goal, aims and lot splitting are a what-if’s own', () => {
  const live = { ...DEFAULT_SETTINGS, aims: { ...AIMS_OF_GOAL['due-dates'], 'less-stock': 'then' } };
  const own = { ...DEFAULT_SETTINGS, method: 'cr', splitLots: false, seconds: 600, seed: 9 };
  expect(settingsWith(live, settingChanges(live, own))).toEqual({ ...own, seconds: 10, seed: 1 });
  expect(settingChanges(DEFAULT_SETTINGS, { ...DEFAULT_SETTINGS, aims: AIMS_OF_GOAL['due-dates'] })).toEqual([]);
});

test('a name that is taken gets a number, within the longest length', () => {
  expect(unusedName('Rush', [{ name: 'Rush' }, { name: 'Rush 2' }])).toBe('Rush 3');
  expect(unusedName('x'.repeat(80), [{ name: 'x'.repeat(80) }])).toBe(`${'x'.repeat(78)} 2`);
});
