import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { fieldsOf } from '../../../src-core/plant/columns';
import { LIMITS } from '../../../src-core/plant/limits';
import { describeProblem } from '../../../src-core/plant/problems';
import { reviewTables } from '../../../src-core/plant/review';
import { TABLE_NAMES } from '../../../src-core/plant/tables';
import { validateTables } from '../../../src-core/plant/validate';
import { tablesOf, TODAY } from './tables-of';

const problems = (tables) => validateTables(tablesOf(tables), TODAY).map(describeProblem);
const warnings = (tables) => reviewTables(tablesOf(tables), TODAY).map(describeProblem);
const line = (parent, component, more = {}) => ({ parent, component, quantity: 1, ...more });
const step = (more) => ({ item: 'SLAT', step: 10, runMinutes: 1, resource: 'SAW', ...more });
const order = (more) => ({ order: 'SO-1', item: 'SLAT', quantity: 4, ...more });
const many = (count, row) => Array.from({ length: count }, (_, i) => row(i));
const chain = (levels) => many(levels, (i) => line(`L${i}`, `L${i + 1}`));
const FOR_GOOD = { resource: 'SAW', from: '2020-01-01', to: '2099-12-31' };

test.each([
  [
    'a loop',
    { bom: [line('SLAT', 'A'), line('A', 'B'), line('B', 'A')] },
    /^bom, row 4, column Component: .*loop: A → B → A\./,
  ],
  ['an item that goes into itself', { bom: [line('SLAT', 'SLAT')] }, /SLAT → SLAT/],
  ['a BOM that is too deep', { bom: chain(LIMITS.bomDepth + 1) }, /"L0" is more than 50 levels deep/],
  ['a BOM deeper than the call stack', { bom: chain(30_000) }, /more than 50 levels deep/],
  ['a step that the routing lacks', { bom: [line('SLAT', 'WOOD', { step: 20 })] }, /column Step: .*no step 20.*\(10\)/],
  [
    'a slip in a short Korean code',
    { routings: [step({ item: '의자' })], orders: [order({ item: '의쟈' })] },
    /Did you mean "의자"/,
  ],
  [
    'an unknown resource',
    { routings: [step({ resource: 'SWA' })] },
    /^routings, row 2, column Resource: .*"SWA".*Did you mean "SAW"/,
  ],
  [
    'an order for an unknown item',
    { orders: [order({ item: 'slat' })] },
    /^orders, row 2, column Item: .*Did you mean "SLAT"/,
  ],
  [
    'letters typed for zeros',
    { items: [{ item: 'B200' }], receipts: [{ item: 'B2OO', date: TODAY, quantity: 1 }] },
    /Did you mean "B200"/,
  ],
  [
    'a lost leading zero',
    { items: [{ item: '0045' }], receipts: [{ item: '45', date: TODAY, quantity: 1 }] },
    /Did you mean "0045"/,
  ],
  [
    'a component missing from a full item list',
    { items: [{ item: 'SLAT' }], bom: [line('SLAT', 'WOOD')] },
    /Unknown item "WOOD"/,
  ],
  ['an unknown aid', { routings: [step({ aid: 'JIG' })] }, /Unknown aid "JIG"/],
  [
    'an aid of which there is none',
    { aids: [{ aid: 'JIG', count: 0 }], routings: [step({ aid: 'JIG' })] },
    /^aids, row 2, column Count: .*step 10 of "SLAT"/,
  ],
  ['half an aid', { aids: [{ aid: 'JIG', count: 0.5 }] }, /not a whole number/],
  ['a duplicate key', { orders: [order(), order({ quantity: 9 })] }, /^orders, row 3, .*Duplicate of row 2.*"SO-1"/],
  ['a negative number', { orders: [order({ quantity: -4 })] }, /column Quantity: -4 is negative/],
  ['text for a number', { orders: [order({ quantity: 'four' })] }, /"four" is not a number/],
  ['an endless number', { orders: [order({ quantity: Infinity })] }, /too large/],
  ['a lot of nothing', { items: [{ item: 'SLAT', maxLot: 0 }] }, /column Max lot: It cannot be 0/],
  ['a blank that is required', { orders: [order({ item: null })] }, /column Item: It is blank/],
  ['a day that never was', { orders: [order({ due: '2027-02-30' })] }, /column Due: "2027-02-30" is not a date/],
  ['a release past the horizon', { orders: [order({ release: '2072-01-04' })] }, /column Release: .*too far ahead/],
  [
    'a bad plan start',
    { settings: [{ setting: 'Plan start', value: 'Monday' }] },
    /^settings, row 2, column Value: Plan start/,
  ],
  ['a calendar with no shifts', { machines: [{ machine: 'SAW', calendar: 'Days' }] }, /"SAW" is never open.*"Days"/],
  ['the only machine closed for good', { downtime: [FOR_GOOD] }, /"SAW" is never open.*step 10 of "SLAT"/],
  [
    'downtime that ends before it begins',
    { downtime: [{ from: '2027-01-06', to: '2027-01-05' }] },
    /^downtime, row 2, column To/,
  ],
  ['an order in a plant that has no items yet', { routings: [] }, /^orders, row 2, column Item: Unknown item/],
  ['a routing in a plant that has no machines yet', { machines: [] }, /^routings, row 2, .*Unknown resource/],
  [
    'too many machines',
    { machines: many(2001, (i) => ({ machine: `M${i}` })) },
    /2,001 rows, more than the limit of 2,000/,
  ],
  [
    'routings that cover too many machines',
    {
      machines: many(2000, (i) => ({ machine: `M${i}`, workCenter: 'SAW' })),
      routings: many(1501, (i) => step({ step: i })),
    },
    /^routings: .*limit of 3,000,000/,
  ],
  [
    'a huge phantom in many parents',
    { bom: many(2000, (i) => [line('KIT', `C${i}`), line(`P${i}`, 'KIT')]).flat() },
    /^bom: .*limit of 3,000,000/,
  ],
])('%s is the one problem named', (_, tables, message) => {
  expect(problems(tables)).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['the deepest BOM', { bom: chain(LIMITS.bomDepth) }],
  [
    'a part reached by two ways',
    { bom: [line('SLAT', 'A'), line('SLAT', 'B'), line('A', 'C'), line('B', 'C'), line('C', 'D')] },
  ],
  ['an order for a phantom', { bom: [line('KIT', 'SLAT')], orders: [order({ item: 'KIT' })] }],
  ['an unused aid of which there is none', { aids: [{ aid: 'JIG', count: 0 }] }],
  ['downtime of one day', { downtime: [{ from: TODAY, to: TODAY }] }],
])('%s is fine', (_, tables) => {
  expect([...problems(tables), ...warnings(tables)]).toEqual([]);
});

test.each([
  [
    'a machine closed for good that has a twin',
    {
      machines: [{ machine: 'SAW' }, { machine: 'TWIN' }],
      routings: [step(), step({ resource: 'TWIN' })],
      downtime: [FOR_GOOD],
    },
    /"SAW" is never open/,
  ],
  [
    'an order that would be bought',
    { items: [{ item: 'SLAT' }, { item: 'SLATE' }], orders: [order({ item: 'SLATE' })] },
    /bought, not made. Did you mean "SLAT"/,
  ],
  [
    'a step of a misspelt item',
    { items: [{ item: 'SLAT' }], routings: [step(), step({ item: 'SALT', step: 20 })] },
    /"SALT" is not in the items table/,
  ],
  [
    'a component missing from a partial item list',
    { items: [{ item: 'GLUE' }], bom: [line('SLAT', 'WOOD')] },
    /"WOOD" .* no lead time/,
  ],
  ['a changeover of no family', { changeovers: [{ resource: 'SAW', from: '*', to: 'OAK' }] }, /family "OAK"/],
  ['an unknown setting', { settings: [{ setting: 'Plan strat', value: TODAY }] }, /Did you mean "Plan start"/],
  ['a plant with no orders', { orders: [] }, /nothing to plan/],
  ['a step whose times are blank', { routings: [step({ runMinutes: null })] }, /Step 10 of "SLAT" .* takes no time/],
  ['dues that are all at midnight', { orders: [order({ due: '2027-01-08 00:00:00' })] }, /due at 00:00/],
])('%s is only a warning', (_, tables, message) => {
  expect(problems(tables)).toEqual([]);
  expect(warnings(tables)).toEqual([expect.stringMatching(message)]);
});

test('problems of different kinds are listed together', () => {
  const tables = { orders: [order({ quantity: -1 }), order({ item: 'PLANK' })], bom: [line('SLAT', 'SLAT')] };
  expect(problems(tables)).toHaveLength(4);
});

test('whatever is put in a cell, the tables are either refused or can be built', () => {
  const full = tablesOf({
    settings: [{ setting: 'Plan start', value: TODAY }],
    machines: [{ machine: 'SAW', calendar: 'Days' }],
    shifts: [{ calendar: 'Days', days: 'Mon-Fri', from: '08:00', to: '16:00' }],
    downtime: [{ from: TODAY }],
    overtime: [{ from: TODAY }],
    aids: [{ aid: 'JIG' }],
    items: [{ item: 'WOOD' }],
    bom: [line('SLAT', 'WOOD')],
    changeovers: [{ resource: 'SAW', from: '*', to: '*' }],
    receipts: [{ item: 'WOOD', date: TODAY, quantity: 1 }],
    inflow: [{ resource: 'SAW', item: 'SLAT', from: TODAY }],
    pairs: [{ item: 'SLAT', resource: 'SAW', rule: 'force' }],
  });
  const place = fc.constantFrom(...TABLE_NAMES.flatMap((table) => fieldsOf(table).map(({ field }) => [table, field])));
  const value = fc.constantFrom(
    null,
    '',
    0,
    -1,
    0.5,
    1e12,
    NaN,
    'SAW',
    'SLAT',
    'JIG',
    'Sun',
    '24:00',
    '1900-01-01',
    '9999-12-31',
    Buffer.from('x'),
  );
  let built = 0;
  fc.assert(
    fc.property(place, value, ([table, field], cell) => {
      const tables = { ...full, [table]: [{ ...full[table][0], [field]: cell }] };
      if (validateTables(tables, TODAY).length > 0) return;
      expect(buildPlant(tables, TODAY).machines[0].calendar.total).toBeGreaterThan(0);
      built++;
    }),
    { seed: 1, numRuns: 800 },
  );
  expect(built).toBeGreaterThan(100);
});
