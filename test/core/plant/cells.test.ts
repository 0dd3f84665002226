import { describe, expect, test } from 'vitest';
import { DATE_ORDERS } from '../../../src-core/plant/cells/moments';
import { parseCell } from '../../../src-core/plant/cells/parse-cell';
import { textCell, Unreadable } from '../../../src-core/plant/cells/raw-cell';
import { TABLES } from '../../../src-core/plant/tables';

const { orders, routings, shifts, bom, items } = TABLES;
const UNDECIDED = { decimalMarks: ['.', ','], dateOrders: DATE_ORDERS, thisYear: 2027, serialOffset: 0 };

function read(column, cell, conventions = {}) {
  const value = parseCell(typeof cell === 'string' ? textCell(cell) : cell, column, { ...UNDECIDED, ...conventions });
  return value instanceof Unreadable ? `refused: ${value.reason}` : value;
}

describe('numbers', () => {
  const column = orders.columns.quantity;

  test.each([
    ['12', 12],
    ['12.5', 12.5],
    ['12,5', 12.5],
    ['0,125', 0.125],
    ['1234.567', 1234.567],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1 234,5', 1234.5],
    ["1'234.5", 1234.5],
    ['1,234,567', 1234567],
    ['12,34,567', 1234567],
    ['1.5E+3', 1500],
    ['１２', 12],
    ['$4.50', 4.5],
    ['40 pcs', 40],
    ['(5)', -5],
    ['5-', -5],
    ['−5', -5],
    ['-', null],
    ['NULL', null],
  ])('%s is %s', (text, value) => expect(read(column, text)).toBe(value));

  test.each(['abc', 'n/a', 'NaN', 'Infinity', '0x10', '1,23,4', '1-2', '5%', '2 h', '1:30'])(
    '%s is refused',
    (text) => {
      expect(read(column, text)).toMatch(/^refused: .* is not a number/);
    },
  );

  test('1,250 needs a known decimal mark', () => {
    expect(read(column, '1,250')).toContain('could be 1250 or 1.25');
    expect(read(column, '1,250', { decimalMarks: ['.'] })).toBe(1250);
    expect(read(column, '1,250', { decimalMarks: [','] })).toBe(1.25);
  });

  test('a date is not a number', () =>
    expect(read(column, { format: 'date', value: 46391 })).toContain('holds a date'));

  test('5% of scrap is 5, however it is written', () => {
    const cells = [5, '5%', '5 %', { format: 'percent', value: 0.05 }];
    expect(cells.map((cell) => read(bom.columns.scrapPercent, cell))).toEqual([5, 5, 5, 5]);
  });
});

describe('lengths of time', () => {
  const column = routings.columns.runMinutes;

  test.each([
    ['1:30', 90],
    ['26:15', 1575],
    ['0:00:30', 0.5],
    ['1.5 h', 90],
    ['1,5 hours', 90],
    ['1h 30m', 90],
    ['1h30', 90],
    ['45 s', 0.75],
    ['2 days', 2880],
    ['1시간 30분', 90],
    ['PT1H30M', 90],
    ['1 hour and 30 minutes', 90],
    ['1 h, 30 min', 90],
    ['1½ h', 90],
    ['.5 hr', 30],
    ['1:30 h', 90],
    ['1 day, 2:30:00', 1590],
    ['1.02:30:00', 1590],
    [{ format: 'time', value: 0.006944444444444444 }, 10],
  ])('%j is %s minutes', (cell, minutes) => expect(read(column, cell)).toBe(minutes));

  test("the header's unit applies only to bare numbers", () => {
    expect([1.1, '1.1', '1:30', '20 min'].map((cell) => read({ ...column, headerUnit: 60 }, cell))).toEqual([
      66, 66, 90, 20,
    ]);
  });

  test('1:30 is ambiguous among seconds', () =>
    expect(read({ ...column, headerUnit: 1 / 60 }, '1:30')).toMatch(/^refused/));
  test('an unknown unit is refused', () => expect(read(column, '3 shifts')).toMatch(/^refused/));
  test('lead time is in days', () => expect(read(items.columns.leadDays, '2 weeks')).toBe(14));
});

describe('dates', () => {
  const column = orders.columns.due;

  test.each([
    '2027-01-25',
    '2027/1/25',
    '2027. 1. 25.',
    '20270125',
    '2027년 1월 25일',
    '2027-01-25 (월)',
    '25/01/2027',
    '1/25/2027',
    '25.01.2027',
    '25-Jan-27',
    '25 January 2027',
    'Jan 25, 2027',
    'Monday, January 25th, 2027',
    '1/25/27',
    '25JAN2027',
    '25th of January 2027',
    '2027-01-25 Mon',
    '2027.01.25 월',
    '46412',
    46412,
    20270125,
    { format: 'date', value: 46412.6 },
  ])('%j is a day with no time', (cell) => expect(read(column, cell)).toBe('2027-01-25'));

  test.each([
    '2027-01-25 13:20',
    '2027-01-25T13:20:00.000',
    '2027-01-25T13:20:00+09:00',
    '1/25/2027 1:20 PM',
    '2027-01-25 오후 1:20:00',
    '20270125T132000',
    '2027-01-25-13.20.00',
    '25JAN2027:13:20:00',
    '13:20 25/01/2027',
    { format: 'date-time', value: 46412.555555555555 },
  ])('%j has a time', (cell) => expect(read(column, cell)).toBe('2027-01-25 13:20:00'));

  test.each(['0000-00-00', '00.00.0000'])('%s is blank', (text) => expect(read(column, text)).toBe(null));

  test('24:00 is the next midnight', () => expect(read(column, '2027-01-31 24:00')).toBe('2027-02-01 00:00:00'));

  test.each([
    '2027-02-30',
    '2027-13-01',
    '2027-01-04 25:00',
    '9999-12-31 24:00',
    'Jan 25',
    'soon',
    '100234',
    12,
    { format: 'date', value: 0 },
    { format: 'time', value: 0.5 },
  ])('%j is refused', (cell) => expect(read(column, cell)).toMatch(/^refused/));

  test('03/04/2027 needs a known order', () => {
    expect(read(column, '03/04/2027')).toContain('2027-04-03 (day first) or 2027-03-04 (month first)');
    expect(read(column, '03/04/2027', { dateOrders: ['month first'] })).toBe('2027-03-04');
    expect(read(column, '04/04/2027')).toBe('2027-04-04');
  });

  test('a short year may come first', () => {
    expect([read(column, '27-01-15'), read(column, '270115')]).toEqual(['2027-01-15', '2027-01-15']);
    expect(read(column, '27-01-26')).toContain('ambiguous');
  });
});

describe('shifts', () => {
  test.each([
    ['8:00', '08:00'],
    ['0830', '08:30'],
    [830, '08:30'],
    [8, '08:00'],
    ['8.30', '08:30'],
    ['12 AM', '00:00'],
    ['12:30 pm', '12:30'],
    ['오후 2시 30분', '14:30'],
    ['24:00', '24:00'],
    ['06:00 (+1)', '06:00'],
    ['익일 06:00', '06:00'],
    ['08:00:30', '08:00:30'],
    ['0.333333333', '08:00'],
    [{ format: 'time', value: 1 }, '24:00'],
    [{ format: 'time', value: 1.25 }, '06:00'],
  ])('%j is %s', (cell, clock) => expect(read(shifts.columns.from, cell)).toBe(clock));

  test.each(['25:00', '8:60', '13 pm', '0.25', 8.5])('%j is no time of day', (cell) =>
    expect(read(shifts.columns.from, cell)).toMatch(/^refused/),
  );

  test.each([
    ['mon – fri', 'Mon-Fri'],
    ['Monday to Friday', 'Mon-Fri'],
    ['Weekdays', 'Mon-Fri'],
    ['월~금', 'Mon-Fri'],
    ['토요일', 'Sat'],
    ['월수금', 'Mon+Wed+Fri'],
    ['Tues, Thurs and Sat', 'Tue+Thu+Sat'],
    ['Mon-Wed+Fri', 'Mon-Wed+Fri'],
    ['매일', 'Mon-Sun'],
    ['24/7', 'Mon-Sun'],
    ['M, W, F', 'Mon+Wed+Fri'],
    ['M-Th', 'Mon-Thu'],
    ['Mon.-Fri.', 'Mon-Fri'],
    ['Every Saturday', 'Sat'],
    ['월요일부터 금요일까지', 'Mon-Fri'],
  ])('%s is %s', (text, days) => expect(read(shifts.columns.days, text)).toBe(days));

  test.each(['T', '1-5', 'Mon-Wed-Fri'])('%s names no days', (text) =>
    expect(read(shifts.columns.days, text)).toMatch(/^refused/),
  );
});

describe('codes', () => {
  test.each([
    ['0012', '0012'],
    [12, '12'],
    [{ format: 'padded', value: 12, shown: '0012' }, '0012'],
    ['\u00a0A\u00a0B\u200b ', 'A B'],
    ['Sa\u0308ge', 'Säge'],
  ])('%j is %s', (cell, code) => expect(read(orders.columns.item, cell)).toBe(code));

  test.each(['#N/A', '#REF!', '#######', { format: 'date', value: 46391 }])('%j is refused', (cell) =>
    expect(read(orders.columns.item, cell)).toMatch(/^refused/),
  );
});
