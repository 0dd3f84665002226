import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newLine } from '../../../src-core/editing/lines';
import { doubtsAmong, readText, textOf } from '../../../src-core/editing/notation';
import { answeredCells, lineReader } from '../../../src-core/editing/read-line';
import { localFormats } from '../../../src-core/locale/local-formats';
import { TABLES } from '../../../src-core/plant/tables';
import { dayOf } from '../../../src-core/plant/time';
import { notationOf, SEEDED } from './plants';

const { quantity, due } = TABLES.orders.columns;
const run = TABLES.routings.columns.runMinutes;
const LOCALES = 'en-GB en-US en-IN de-DE de-CH fr-FR es-ES pt-BR ru-RU fi-FI hu-HU sv-SE ko-KR ja-JP zh-CN'.split(' ');

test.each([
  ['de-DE', quantity, '1,5', 1.5],
  ['de-DE', quantity, '1.500', 1500],
  ['de-DE', quantity, '1,500', 1.5],
  ['de-DE', quantity, '1.5', 1.5],
  ['de-DE', run, '1,250 h', 75],
  ['en-GB', quantity, '1,500', 1500],
  ['en-GB', quantity, '1.500', 1.5],
  ['de-DE', due, '3/4/2027', '2027-04-03'],
  ['de-DE', due, '3.4.27 14:30', '2027-04-03 14:30:00'],
  ['de-DE', due, '3. Dezember 2027', '2027-12-03'],
  ['en-GB', due, '3/4/2027', '2027-04-03'],
  ['en-US', due, '3/4/2027', '2027-03-04'],
  ['en-US', due, '25/3/2027', '2027-03-25'],
  ['ko-KR', due, '27.3.4', '2027-03-04'],
  ['ko-KR', due, '3/4/2027', /ambiguous/],
  ['en-GB', due, '28/01/12', /could be 2012-01-28 or 2028-01-12/],
])('in %s, a cell reads as the locale writes it (%#)', (locale, column, text, expected) => {
  const value = readText(text, column, notationOf(locale));
  if (expected instanceof RegExp) expect(value.reason).toMatch(expected);
  else expect(value).toBe(expected);
});

test.each(LOCALES)('in %s, what a cell shows and what it is edited as both read as its value', (locale) => {
  const [notation, formats] = [notationOf(locale), localFormats(locale)];
  const property = fc.property(fc.nat(), fc.constantFrom(1, 10, 1000, 1e6), (whole, part) => {
    const value = (whole % 1e7) / part;
    expect(readText(textOf(value, notation.decimalMark), quantity, notation)).toBe(value);
    if (part < 1e6) expect(readText(formats.quantity(value), quantity, notation)).toBe(value);
  });
  fc.assert(property, SEEDED);
  for (let month = 0; month < 12; month++) {
    const moment = Date.UTC(2027, month, 3) / 1000;
    expect(readText(formats.fullDate(moment), due, notation)).toBe(dayOf(moment));
  }
});

test('a block that is written against the locale has its doubtful cells asked about', () => {
  const questions = (locale, column, ...texts) => {
    const doubtOf = doubtsAmong(
      texts.map((text) => [column, text]),
      notationOf(locale),
    );
    return texts.map((text) => doubtOf(column, text)?.question);
  };
  expect(questions('de-DE', quantity, '2,5', '1.250')).toEqual([undefined, undefined]);
  expect(questions('de-DE', quantity, '2.5', '1.250')).toEqual([undefined, 'decimalMark']);
  expect(questions('en-GB', due, '25/03/2027', '04/03/2027')).toEqual([undefined, undefined]);
  expect(questions('en-US', due, '25/03/2027', '04/03/2027')).toEqual([undefined, 'dateOrder']);
});

test('a question stays open when its row is tried again, and its answer is written in the locale', () => {
  const notation = notationOf('de-DE');
  const typed = { order: 'A', item: 'Gear', quantity: '1.125' };
  const line = { ...newLine(), typed, problems: { quantity: { question: 'decimalMark' } } };
  expect(lineReader('orders', notation)(line).problems.quantity.question).toBe('decimalMark');
  expect(answeredCells(line, 'orders', notation, { dateOrders: ['day first'] })).toEqual([]);
  expect(answeredCells(line, 'orders', notation, { decimalMarks: ['.'] })).toEqual([['quantity', '1,125']]);
});
