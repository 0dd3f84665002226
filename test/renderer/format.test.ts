import './british';
import { expect, test } from 'vitest';
import { startOf } from '../../src-core/plant/time';
import { formatDue, formatDuration, formatHours, formatPeriod } from '../../src-renderer/format';
import { changeOf } from '../../src-renderer/plan/figures';

test.each([
  [0, '0 min'],
  [20, '20 s'],
  [90 * 60, '1 h 30 min'],
  [3599, '1 h'],
  [86399, '1 d'],
  [53 * 3600, '2 d 5 h'],
])('%d seconds are %s', (seconds, text) => expect(formatDuration(seconds)).toBe(text));

test('sums of time are in hours, unless they are less than one', () => {
  expect([0, 5, 90, 600_000].map(formatHours)).toEqual(['0 h', '5 min', '1.5 h', '10,000 h']);
});

test('an order due at the end of a day shows that day', () => {
  expect(formatDue(startOf('2027-01-05'))).toBe('Mon 4 Jan');
  expect(formatDue(startOf('2027-01-05 12:00:00'))).toBe('Tue 5 Jan 12:00');
});

test('a period names its second day only if it has one', () => {
  const from = startOf('2027-01-04 22:00:00');
  expect(formatPeriod(from, from + 3600)).toBe('Mon 4 Jan 22:00 – 23:00');
  expect(formatPeriod(from, from + 4 * 3600)).toBe('Mon 4 Jan 22:00 – Tue 5 Jan 02:00');
});

test.each([
  ['setupMinutes', 100, 100, undefined],
  ['setupMinutes', 1000, 1, '↓ 99%'],
  ['setupMinutes', 1000, 1005, '↑ 0.5%'],
  ['setupMinutes', 0, 120, '↑ 2 h'],
  ['lateOrders', 7, 4, '↓ 3'],
])('%s from %d to %d is %s', (name, first, now, text) => {
  expect(changeOf(name, { [name]: first }, { [name]: now })?.text).toBe(text);
});
