import { expect, test } from 'vitest';
import { shiftName, shiftsOn } from '../../../src-core/dispatch/shifts';

function namesOn(day, ...rows) {
  const shifts = rows.map((row) => {
    const [calendar, days, from, to] = row.split(' ');
    return { calendar, days, from, to };
  });
  return shiftsOn({ shifts, machines: [{ calendar: 'A' }, { calendar: 'B' }] }, `2027-01-${day}`).map(shiftName);
}

test('a day has the shifts that begin on it, each once, and none of an unused calendar', () => {
  const rows = [
    'A Mon-Fri 22:00 06:00',
    'A Mon-Fri 06:00 14:00',
    'B Mon-Sat 06:00 14:00',
    'B Mon 14:00 24:00',
    'C Mon 09:00 10:00',
  ];
  expect(namesOn('04', ...rows)).toEqual(['06:00-14:00', '14:00-24:00', '22:00-06:00']);
  expect([namesOn('09', ...rows), namesOn('10', ...rows)]).toEqual([['06:00-14:00'], []]);
});

test('a break does not cut a shift in two, even after midnight, and a pause between shifts does not join them', () => {
  expect(namesOn('04', 'A Mon 07:00 12:00', 'A Mon 12:30 15:30')).toEqual(['07:00-15:30']);
  expect(namesOn('05', 'A Mon-Fri 22:00 02:00', 'A Tue-Sat 02:30 06:00')).toEqual(['22:00-06:00']);
  expect(namesOn('04', 'A Mon 06:00 14:00', 'A Mon 14:15 22:00')).toEqual(['06:00-14:00', '14:15-22:00']);
});
