import { describe, expect, test } from 'vitest';
import { defaultDispatchDay, dispatchLists } from '../../../src-core/dispatch/dispatch-lists';
import { shiftBetween } from '../../../src-core/dispatch/shifts';
import { at, plant, schedule } from './two-day-plan';

const rowsOf = (day, machine, plan = schedule) => dispatchLists(plant, plan, `2027-01-${day}`, machine)[0].rows;

describe('dispatchLists', () => {
  test('lists every machine, each with its work in the order in which it runs', () => {
    const lists = dispatchLists(plant, schedule, '2027-01-08');
    expect(lists.map(({ machine, workCenter, rows }) => [machine, workCenter, rows.map((row) => row.job)])).toEqual([
      ['Saw', 'Cutting', ['B/1', 'A/1']],
      ['Oven', 'Oven', []],
      ['Bench', 'Cutting', ['A/2']],
    ]);
    expect(lists[0].rows[1]).toEqual({
      job: 'A/1',
      barcode: 'A/1',
      order: 'A',
      customer: 'Acme',
      due: '2027-01-12T00:00:00',
      late: true,
      item: 'Tube',
      step: 10,
      quantity: 8,
      aid: null,
      setupMinutes: 30,
      setupStart: '2027-01-08T09:00:00',
      start: '2027-01-08T09:30:00',
      end: '2027-01-11T10:00:00',
      nextMachine: 'Oven',
      carriedOver: false,
      continues: true,
      status: 'planned',
      done: null,
      missing: [],
    });
  });

  test('work that pauses over the weekend is on Monday’s list as carried over, and on none between', () => {
    expect([rowsOf('09', 'Saw'), rowsOf('10', 'Saw')]).toEqual([[], []]);
    expect(rowsOf('11', 'Saw')).toMatchObject([{ job: 'A/1', carriedOver: true, continues: false }]);
  });

  test('a machine that is set up and only waits for material has no work that day', () => {
    expect(rowsOf('11', 'Bench')).toEqual([]);
    expect(rowsOf('12', 'Bench')).toMatchObject([{ job: 'A/2', carriedOver: true }]);
  });

  test('work that ends at midnight belongs to the day before', () => {
    expect(rowsOf('11', 'Oven')).toMatchObject([{ continues: false }]);
    expect(rowsOf('12', 'Oven')).toEqual([]);
  });

  test('after a job’s last step its output goes to the machine that draws it, or to the order', () => {
    expect(rowsOf('11', 'Oven')[0].nextMachine).toBe('Bench');
    expect(rowsOf('12', 'Bench')[0].nextMachine).toBeNull();
  });

  test('a step that takes no time is listed once', () => {
    const time = at('10 00:00');
    const instant = { ...schedule.operations[1], setupStart: time, setupEnd: time, start: time, end: time };
    const plan = { ...schedule, operations: [instant] };
    expect(['09', '10', '11'].map((day) => rowsOf(day, 'Oven', plan).length)).toEqual([0, 1, 0]);
  });

  test('a night shift’s list runs past midnight, and a short one cuts the day', () => {
    const rowsDuring = (day, machine, from, to) =>
      dispatchLists(plant, schedule, `2027-01-${day}`, machine, { shift: shiftBetween(from, to) })[0].rows;
    expect(rowsDuring('10', 'Oven', '22:00', '06:00')).toEqual([]);
    expect(rowsDuring('10', 'Oven', '23:00', '11:00')).toMatchObject([{ job: 'A/1', continues: true }]);
    expect(rowsDuring('08', 'Saw', '06:00', '09:00').map((row) => row.job)).toEqual(['B/1']);
    expect(rowsDuring('08', 'Saw', '10:00', '12:00')).toMatchObject([{ job: 'A/1', carriedOver: true }]);
  });

  test.each(['1999-01-01', '2027-01-07', '2027-02-01', '2999-01-01'])('%s is outside the plan', (day) => {
    expect(dispatchLists(plant, schedule, day).flatMap((list) => list.rows)).toEqual([]);
  });
});

describe('defaultDispatchDay', () => {
  test.each([
    ['tomorrow', '2027-01-11', '2027-01-12'],
    ['Monday on a Friday', '2027-01-08', '2027-01-11'],
    ['the first day of a plan that is yet to start', '2026-06-01', '2027-01-08'],
    ['the first day of a plan that is past', '2027-01-12', '2027-01-08'],
  ])('is %s', (_, today, day) => expect(defaultDispatchDay(plant, schedule, today)).toBe(day));

  test('is tomorrow when there is no work at all', () => {
    expect(defaultDispatchDay(plant, { ...schedule, operations: [] }, '2027-03-01')).toBe('2027-03-02');
  });
});
