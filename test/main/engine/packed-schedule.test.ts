import { expect, test } from 'vitest';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { packSchedule, unpackSchedule } from '../../../src-main/engine/packed-schedule';
import { randomRows } from '../../support/random-plant';
import { generatedRows, plantOf } from '../../support/tables';

test('a schedule crosses between processes unchanged', () => {
  for (const rows of [generatedRows({ orders: 25 }), ...[1, 2, 3, 4, 5, 6, 7, 8].map(randomRows)]) {
    const schedule = scheduleByRule(plantOf(rows), 'edd');
    expect(unpackSchedule(structuredClone(packSchedule(schedule)))).toStrictEqual(schedule);
  }
});
