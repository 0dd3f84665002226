import fc from 'fast-check';
import { expect, test } from 'vitest';
import { endAtWork, makeCalendar, openSpans, startAtWork, workAt } from '../../../src-core/plant/calendar';
import { NEVER } from '../../../src-core/plant/time';
import { plantOf } from '../../support/tables';

// Ticks are long enough for a calendar of a hundred of them to cross many buckets of its index.
const TICK = 5000;
const TICKS = 100;
const spans = fc.array(
  fc
    .tuple(fc.integer({ min: -5, max: 80 }), fc.integer({ min: 0, max: 20 }))
    .map(([from, length]) => [from * TICK, (from + length) * TICK]),
  { maxLength: 8 },
);
const covers = (list, time) => list.some(([from, to]) => from <= time && time < to);

test('a calendar agrees with counting its open ticks one by one', () => {
  const property = fc.property(spans, spans, (open, closed) => {
    const calendar = makeCalendar(open, closed);
    let work = 0;
    for (let time = 0; time <= TICKS * TICK; time += TICK) {
      const isOpen = covers(open, time) && !covers(closed, time);
      expect(workAt(calendar, time)).toBe(work);
      expect(openSpans(calendar, time, time + TICK)).toEqual(isOpen ? [[time, time + TICK]] : []);
      if (!isOpen) continue;
      expect(startAtWork(calendar, work)).toBe(time);
      expect(endAtWork(calendar, (work += TICK))).toBe(time + TICK);
    }
    expect([startAtWork(calendar, work), endAtWork(calendar, work + 1)]).toEqual([NEVER, NEVER]);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('a plant that is built again keeps its calendars, unless their shifts, downtime or plan start differ', () => {
  const calendarOf = ({ to = '16:00', start = '2027-01-04', ...more } = {}) =>
    plantOf({
      settings: [{ setting: 'Plan start', value: start }],
      shifts: [{ calendar: 'Days', days: 'Mon-Fri', from: '08:00', to }],
      machines: [{ machine: 'M', calendar: 'Days' }],
      ...more,
    }).machines[0].calendar;
  const hoursOfFirstDay = (change) => (calendarOf(), workAt(calendarOf(change), 86_400) / 3600);
  expect(calendarOf()).toBe(calendarOf());
  const changes = [
    {},
    { to: '12:00' },
    { start: '2027-01-09' },
    { downtime: [{ from: '2027-01-04 10:00:00', to: '2027-01-04' }] },
  ];
  expect(changes.map(hoursOfFirstDay)).toEqual([8, 4, 0, 2]);
});
