import { expect, test } from 'vitest';
import { localFormats } from '../../../src-core/locale/local-formats';
import { startOf } from '../../../src-core/plant/time';

const [moment, midnight] = ['2027-01-04 16:05:00', '2027-01-05'].map(startOf);

test.each([
  ['en-GB', 'Mon 4 Jan', 'Mon 4 Jan 2027', '16:05–24:00', '12,345.678'],
  ['en-US', 'Mon Jan 4', 'Mon Jan 4, 2027', '4:05 PM–12:00 AM', '12,345.678'],
  ['de-DE', 'Mo. 4. Jan.', 'Mo. 4. Jan. 2027', '16:05–24:00', '12.345,678'],
  ['ko-KR', '1월 4일 (월)', '2027년 1월 4일 (월)', '오후 4:05–오전 12:00', '12,345.678'],
])('%s', (locale, ...expected) => {
  const { day, fullDay, clockSpan, quantity } = localFormats(locale);
  const texts = [day(moment), fullDay(moment), clockSpan(moment, midnight), quantity(12345.6784)];
  expect(texts.map((text) => text.replace(/\s/g, ' '))).toEqual(expected);
});

test.each(['th-TH', 'fa-IR', 'ar-EG', 'ja-JP-u-ca-japanese'])('%s keeps the tables’ years and digits', (locale) => {
  const { fullDate, longDay, quantity } = localFormats(locale);
  expect(fullDate(moment)).toContain('2027');
  expect(longDay(moment)).toContain('2027');
  expect(quantity(125)).toBe('125');
});
