import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { DAY, dayOf, startOf } from '../../../src-core/plant/time';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { loadSources } from '../../../src-main/exchange/read-plant';
import { SAMPLES, sampleTables } from '../../../src-main/exchange/samples';
import { read, refusal, RESOURCES } from './helpers';

/** Goldratt's example has three orders, the kit packer can meet its dates, and a TV line's jobs take a day. */
const AT_LEAST = { goldratt: [1, 3], 'kit-packer': [11, 0], 'tv-lines': [3, 2] };

describe.each(SAMPLES)('$name', ({ id }) => {
  const [operationsADay, lateOrders] = AT_LEAST[id] ?? [11, 8];
  async function planned(today) {
    return scheduleByRule(buildPlant(await sampleTables(id, RESOURCES, today), today), 'edd', 'due-dates');
  }

  test('is read with no warning', async () => {
    expect((await read(await loadSources([join(RESOURCES, 'samples', id)]))).warnings).toEqual([]);
  });

  test.each([
    ['2026-12-21', '2026-12-21', '2026-12-22'],
    ['2026-12-24', '2026-12-21', '2026-12-25'],
    ['2031-05-02', '2031-05-05', '2031-05-05'],
    ['2031-05-04', '2031-05-05', '2031-05-05'],
  ])('opened on %s, it starts on %s and has work on %s', async (today, start, nextWorkingDay) => {
    const { origin, operations } = await planned(today);
    expect(dayOf(origin)).toBe(start);
    const thatDay = operations.filter(
      (operation) => Math.floor((origin + operation.start) / DAY) * DAY === startOf(nextWorkingDay),
    );
    expect(thatDay.length).toBeGreaterThanOrEqual(operationsADay);
  });

  test('has the same plan in any week, with late orders to work on', async () => {
    const [now, later] = [await planned('2027-01-04'), await planned('2030-07-17')];
    expect(later.operations).toEqual(now.operations);
    expect(later.kpis).toEqual(now.kpis);
    expect(now.kpis.lateOrders).toBeGreaterThanOrEqual(lateOrders);
  });
});

test('an unknown sample is refused', async () => {
  expect(await refusal(sampleTables('../icons', RESOURCES, '2027-01-04'))).toEqual([
    'There is no sample plant "../icons".',
  ]);
});
