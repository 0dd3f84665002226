import fc from 'fast-check';
import { clockText } from '../../../src-core/plant/cells/clocks';
import { textCell } from '../../../src-core/plant/cells/raw-cell';
import { fieldsOf } from '../../../src-core/plant/columns';
import { emptyTables, TABLE_NAMES } from '../../../src-core/plant/tables';
import { DAY, stamp, startOf } from '../../../src-core/plant/time';

const AWKWARD = [
  '0012',
  '12',
  '1.0',
  '1e5',
  '=A1',
  "'=A1",
  '="1"',
  '+1',
  '-',
  '@x',
  '<b>',
  '&amp;',
  '_x0041_',
  'a,b',
  'a;b',
  'a"b',
  'a\nb',
  'a\tb',
  'TRUE',
  'NULL',
  'Total',
  '1-2',
  '2027-01-04',
  '밀링 1',
  '🙂',
];
const text = fc
  .oneof(fc.constantFrom(...AWKWARD), fc.string(), fc.string({ unit: 'grapheme', maxLength: 4 }))
  .map(textCell)
  .filter((cell) => typeof cell === 'string');
const number = fc.oneof(
  fc.integer({ min: 1, max: 5000 }),
  fc.integer({ min: 1, max: 999_999 }).map((n) => n / 1000),
  fc.double({ min: 1e-9, max: 1e12, noNaN: true }),
);
const moment = fc
  .tuple(fc.nat(900), fc.option(fc.oneof(fc.constant(0), fc.nat(DAY - 1)), { freq: 2 }))
  .map(([day, time]) =>
    stamp(startOf('2027-01-04') + day * DAY + (time ?? 0))
      .replace('T', ' ')
      .slice(0, time === null ? 10 : 19),
  );

const CELLS = {
  code: text,
  text,
  number,
  minutes: number,
  integer: fc.integer({ min: 1, max: 9 }),
  moment,
  clock: fc.oneof(fc.constantFrom(0, DAY), fc.nat(DAY)).map(clockText),
  weekdays: fc.constantFrom('Sat', 'Mon-Fri', 'Fri-Mon', 'Mon+Wed-Thu'),
};

const anyRow = (table) =>
  fc.record(
    Object.fromEntries(
      fieldsOf(table).map(({ field, kind, required, most }) => {
        const cell = most ? CELLS[kind].filter((value) => value <= most) : CELLS[kind];
        return [field, required ? cell : fc.option(cell)];
      }),
    ),
    { noNullPrototype: true },
  );

/** A valid plant with every table: any cells, with the codes then made to refer to each other. */
export const anyPlant = fc
  .tuple(
    fc.record(Object.fromEntries(TABLE_NAMES.map((table) => [table, fc.tuple(anyRow(table), anyRow(table))]))),
    fc.uniqueArray(text, { minLength: 4, maxLength: 4 }),
    moment,
  )
  .map(([rows, codes, start]) => {
    const pair = (table, links) => rows[table].map((row, i) => ({ ...row, ...links(codes[i], row, i) }));
    return {
      ...emptyTables(),
      settings: [{ setting: 'Plan start', value: start }],
      machines: pair('machines', (code) => ({ machine: code, calendar: code })),
      shifts: pair('shifts', (code) => ({ calendar: code })),
      downtime: pair('downtime', (code, _, i) => ({ resource: i ? code : null, to: i ? '2030-01-01' : null })),
      overtime: pair('overtime', (code) => ({ resource: code, to: '2030-01-01 00:00:00' })),
      aids: pair('aids', (code) => ({ aid: code })),
      items: [...pair('items', (code) => ({ item: code })), ...pair('items', (_, __, i) => ({ item: codes[i + 2] }))],
      bom: pair('bom', (code, _, i) => ({
        parent: code,
        component: codes[i + 1],
        step: i ? rows.routings[i].step : null,
      })),
      routings: pair('routings', (code, row) => ({ item: code, resource: code, aid: row.aid && code })),
      changeovers: pair('changeovers', (code) => ({ resource: code })),
      receipts: pair('receipts', (code) => ({ item: code })),
      orders: pair('orders', (code) => ({ order: code, item: code })),
      inflow: pair('inflow', (code) => ({ resource: code, item: code })),
      pairs: pair('pairs', (code, _, i) => ({ item: code, resource: code, rule: i ? 'force' : 'Forbid' })),
      advice: pair('advice', (code, _, i) => ({ machine: code, setUpFor: code, rule: i ? 'perkins-kumar' : null })),
      reliability: pair('reliability', (code, _, i) => ({ resource: i ? code : null })),
      punctuality: pair('punctuality', (code, _, i) => ({ item: i ? code : null })),
    };
  });
