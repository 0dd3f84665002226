import './british';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAY, startOf } from '../../src-core/plant/time';
import { timeTicks } from '../../src-renderer/gantt/time-ticks';
import { fitted, panned, zoomed } from '../../src-renderer/gantt/viewport';

const extent = { width: 1000, height: 500, rowsHeight: 2000, first: 0, last: 30 * DAY };
const view = { from: 10 * DAY, scale: 300, top: 0 };

test('zooming keeps the time under the pointer', () => {
  const { from, scale } = zoomed(view, extent, 2, 400);
  expect(scale).toBe(150);
  expect(from + 400 * scale).toBe(view.from + 400 * view.scale);
});

test('no panning or zooming loses the plan from sight', () => {
  const move = fc.tuple(fc.double({ min: 0.001, max: 1000, noNaN: true }), fc.integer(), fc.integer());
  fc.assert(
    fc.property(fc.array(move), (moves) => {
      const end = moves.reduce(
        (now, [factor, right, down]) => panned(zoomed(now, extent, factor, 100), extent, right, down),
        view,
      );
      expect(end.from).toBeLessThan(extent.last);
      expect(end.from + end.scale * extent.width).toBeGreaterThan(extent.first);
      expect(end.top).toBeGreaterThanOrEqual(0);
      expect(end.top).toBeLessThanOrEqual(1500);
    }),
  );
});

test('a plan with no work still has a time axis', () => {
  expect(fitted(view, { ...extent, last: 0 }, 0, 0).scale).toBeGreaterThan(1);
});

test('at any zoom the axis is covered by ticks that leave room for their labels', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 3e9 }), fc.double({ min: -2, max: 25, noNaN: true }), (from, power) => {
      const [scale, to] = [2 ** power, from + 1000 * 2 ** power];
      for (const ticks of Object.values(timeTicks(from, to, scale, () => 20))) {
        expect(ticks[0].from).toBeLessThanOrEqual(from);
        expect(ticks.at(-1).to).toBeGreaterThanOrEqual(to);
        expect(ticks.length).toBeLessThan(50);
      }
    }),
  );
});

test('weeks begin on Monday and months on the first', () => {
  const { major, minor } = timeTicks(startOf('2027-01-27'), startOf('2027-03-02'), DAY / 10, () => 40);
  expect(minor.slice(0, 2).map((tick) => tick.label)).toEqual(['Mon 25', 'Mon 1']);
  expect(major.map((tick) => tick.from)).toEqual(['2027-01-01', '2027-02-01', '2027-03-01'].map(startOf));
});

test('a clock with longer labels gets fewer of them', () => {
  const stepWith = (pixels) => timeTicks(0, DAY, 72, () => pixels).minor[0].to / 3600;
  expect([40, 60].map(stepWith)).toEqual([1, 2]);
});
