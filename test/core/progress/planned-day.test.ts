import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { HOUR, MINUTE, momentText } from '../../../src-core/plant/time';
import { withAllAsPlanned } from '../../../src-core/progress/as-planned';
import { issueJobs } from '../../../src-core/progress/issue-jobs';
import { rollPlan } from '../../../src-core/progress/roll';
import { refit } from '../../../src-core/schedule/refit';
import { act } from '../../../src-core/steering/act';
import { pinConflicts } from '../../../src-core/steering/pin-conflicts';
import { loadSources, readPlant } from '../../../src-main/exchange/read-plant';
import { expectSound } from '../../support/planning';
import { TODAY } from '../../support/tables';
import { planOf } from './small-shop';

async function afterPlannedDay(sample, hours, pinnedHours, secondsLost = 0) {
  const sources = await loadSources([join(import.meta.dirname, '../../../resources/samples', sample)]);
  const read = (await readPlant(sources, { today: TODAY })).tables;
  const published = planOf(read);
  let tables = issueJobs(read, published);
  const operations = published.operations.filter(({ start }) => start < pinnedHours * HOUR);
  if (operations.length > 0)
    ({ tables } = act({ tables, today: TODAY, schedule: published }, { kind: 'pin', operations }));

  const to = published.origin + hours * HOUR;
  tables = withAllAsPlanned(tables, TODAY, published, to);
  const working = refit(buildPlant(tables, TODAY), published);
  if (secondsLost > 0)
    tables = {
      ...tables,
      downtime: [
        ...tables.downtime,
        { resource: null, from: momentText(to), to: momentText(to + secondsLost), reason: null },
      ],
    };
  const request = { to, isCounted: false, delivers: true, placesPurchases: true };
  const plant = buildPlant(rollPlan(tables, TODAY, request, { working, published }).tables, TODAY);
  return { plant, published, schedule: refit(plant, working) };
}

const slipsOf = ({ plant, schedule }) =>
  pinConflicts(plant, schedule).map(({ pin, operation }) => operation.start - pin.start);

test.each([
  ['machine-shop', 24, 0],
  ['machine-shop', 28, 48],
  ['assembler', 24, 48],
  ['assembler', 28, 0],
])('the %s is no later after %i hours that went as planned, with %i pinned', async (sample, hours, pinned) => {
  const day = await afterPlannedDay(sample, hours, pinned);
  expectSound(day.plant, day.schedule);
  expect(day.schedule.kpis.weightedTardinessMinutes).toBeCloseTo(day.published.kpis.weightedTardinessMinutes);
  expect(Math.max(0, ...slipsOf(day))).toBeLessThan(HOUR / 2);
});

test('pinned work that is ten minutes behind slides along, and none of it loses a day', async () => {
  const day = await afterPlannedDay('machine-shop', 24, 48, 10 * MINUTE);
  expectSound(day.plant, day.schedule);
  expect(slipsOf(day).length).toBeGreaterThan(5);
  expect(Math.max(...slipsOf(day))).toBeLessThan(HOUR);
});
