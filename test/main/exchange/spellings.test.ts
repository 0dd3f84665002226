// The sample plant, saved and typed in every ordinary way at once.
import { join } from 'node:path';
import excel from 'exceljs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { fieldsOf } from '../../../src-core/plant/columns';
import { TABLE_NAMES, TABLES } from '../../../src-core/plant/tables';
import { loadSources, readPlant } from '../../../src-main/exchange/read-plant';
import { TODAY } from '../../core/plant/tables-of';
import { RESOURCES } from './helpers';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const sample = (await readPlant(await loadSources([join(RESOURCES, 'samples', 'machine-shop')]), { today: TODAY }))
  .tables;

const DATES = {
  iso: (y, m, d) => `${y}-${m}-${d}`,
  'day first': (y, m, d) => `${d}/${m}/${y}`,
  'month first': (y, m, d) => `${+m}/${+d}/${y.slice(2)}`,
  korean: (y, m, d) => `${y}. ${+m}. ${+d}.`,
  named: (y, m, d) => `${+d}-${MONTHS[m - 1]}-${y}`,
};
const twelveHour = (clock) =>
  `${clock.slice(0, 2) % 12 || 12}${clock.slice(2, 5)} ${clock < '12' || clock >= '24' ? 'AM' : 'PM'}`;

const anyHabits = fc.record({
  dates: fc.constantFrom(...Object.keys(DATES)),
  isTwelveHour: fc.boolean(),
  mark: fc.constantFrom('.', ','),
  inSeconds: fc.boolean(),
  inKorean: fc.boolean(),
  casing: fc.constantFrom(
    String,
    (text) => text.toUpperCase(),
    (text) => ` ${text.toLowerCase()} `,
  ),
  isReversed: fc.boolean(),
  extras: fc.subarray(['title', 'blank rows', 'total', 'note', 'column']),
  format: fc.constantFrom('xlsx', 'utf8', 'utf-16le', 'cp949'),
  delimiter: fc.constantFrom(',', ';', '\t'),
});

function typed(value, { kind }, habits) {
  const clock = (text) => (habits.isTwelveHour && text !== '24:00' ? twelveHour(text) : text.slice(0, 5));
  if (value === null) return '';
  if (typeof value === 'number')
    return String(kind === 'minutes' && habits.inSeconds ? Math.round(value * 60) : value).replace('.', habits.mark);
  if (kind === 'clock') return clock(value);
  const [, y, m, d, time] = /^(\d{4})-(\d\d)-(\d\d)(?: (.+))?$/.exec(value) ?? [];
  return y ? DATES[habits.dates](y, m, d) + (time ? ` ${clock(time)}` : '') : value;
}

function rowsOf(table, habits) {
  const has = (extra) => habits.extras.includes(extra);
  const columns = habits.isReversed ? fieldsOf(table).toReversed() : fieldsOf(table);
  const headerOf = ({ header, kind, aliases = [] }) => {
    const korean = habits.inKorean && aliases.find((alias) => /[가-힣]/.test(alias));
    if (kind !== 'minutes') return korean || header;
    return `${korean || aliases[0]} (${habits.inSeconds ? 's' : 'min'})`;
  };
  const body = sample[table].map((row) => [
    ...columns.map((column) => typed(row[column.field], column, habits)),
    ...(has('column') ? ['ok'] : []),
  ]);
  return [
    ...(has('title') ? [['Printed from the ERP'], []] : []),
    [...columns.map((column) => habits.casing(headerOf(column))), ...(has('column') ? ['Checked'] : [])],
    ...body.flatMap((row, index) => (has('blank rows') && index % 4 === 1 ? [row, []] : [row])),
    ...(has('total') ? [[], ['Total']] : []),
    ...(has('note') ? [[], ['Note: ask before changing']] : []),
  ];
}

async function filesOf(habits) {
  const nameOf = (table) =>
    habits.casing((habits.inKorean && TABLES[table].aliases.find((alias) => /[가-힣]/.test(alias))) || table).trim();
  const tables = TABLE_NAMES.filter((table) => sample[table].length > 0);
  if (habits.format !== 'xlsx') {
    return tables.map((table) => ({
      name: `${nameOf(table)}.csv`,
      bytes: iconv.encode(Papa.unparse(rowsOf(table, habits), habits), habits.format, {
        addBOM: habits.format === 'utf-16le',
      }),
    }));
  }
  const workbook = new excel.Workbook();
  for (const table of habits.isReversed ? tables.toReversed() : tables)
    workbook.addWorksheet(nameOf(table)).addRows(rowsOf(table, habits));
  return [{ name: 'plant.xlsx', bytes: Buffer.from(await workbook.xlsx.writeBuffer()) }];
}

test('every mix of habits gives the same plant', async () => {
  const same = async (habits) =>
    expect((await readPlant(await filesOf(habits), { today: TODAY })).tables).toEqual(sample);
  await fc.assert(
    fc.asyncProperty(anyHabits, async (habits) => void (await same(habits))),
    { seed: 1, numRuns: 150 },
  );
});

test('hours between failures and repair hours are read in the unit that is given', async () => {
  const habits = { dates: 'iso', mark: '.', casing: String, extras: [], format: 'utf-8', delimiter: ',' };
  const others = (await filesOf(habits)).filter(({ name }) => name !== 'reliability.csv');
  for (const text of ['Machine,MTBF (days),MTTR (min)\nHMC,5,90', 'Machine,MTBF,MTTR\nHMC,120 h,1:30']) {
    const { tables } = await readPlant([...others, { name: 'reliability.csv', bytes: Buffer.from(text) }], {
      today: TODAY,
    });
    expect(tables.reliability.map(Object.values)).toEqual([['HMC', null, 120, 1.5]]);
  }
});
