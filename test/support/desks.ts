// Plans with their tables, as the simulator and the quoter take them.
import { Random } from '../../src-core/optimiser/random';
import { buildPlant } from '../../src-core/plant/build-plant';
import { DAY, momentText } from '../../src-core/plant/time';
import { issueJobs } from '../../src-core/progress/issue-jobs';
import { rollPlan } from '../../src-core/progress/roll';
import { scheduleByRule } from '../../src-core/schedule/by-rule';
import { refit } from '../../src-core/schedule/refit';
import { AIMS_OF_GOAL } from '../../src-core/schedule/settings';
import { ShopFloor } from '../core/progress/shop-floor';
import { steered } from '../core/steering/steered';
import { optimised } from './planning';
import { randomRows } from './random-plant';
import { generatedRows, plantOf, tablesOf, TODAY } from './tables';

export const CHANCES = {
  reliability: [{ runVariationPercent: 15, hoursBetweenFailures: 200, repairHours: 4 }],
  punctuality: [{ latePercent: 10, daysLate: 1 }],
};
export const HOLDING = { ...AIMS_OF_GOAL['due-dates'], 'less-stock': 'then' };

export const deskOf = (rows, rule = 'edd') => ({
  tables: tablesOf(rows),
  today: TODAY,
  schedule: scheduleByRule(plantOf(rows), rule),
});

export const plantAt = ({ tables, today }) => buildPlant(tables, today);

/** Random plants have every feature, but little work. */
const rowsFor = (seed) => (seed % 7 === 0 ? generatedRows({ orders: 10, seed }) : randomRows(seed));

/** Published, and worked on for half a day with scrap and delays. */
function underWay(seed) {
  const { schedule, ...fresh } = deskOf(rowsFor(seed));
  const [floor, to] = [new ShopFloor(fresh.tables, new Random(seed, 1)), schedule.origin + DAY / 2];
  for (const operation of schedule.operations.toSorted((a, b) => a.start - b.start)) {
    const job = schedule.jobs.find((each) => each.job === operation.job);
    if (operation.start < DAY / 2) floor.work(job, operation, operation.end <= DAY / 2, momentText(to), true);
  }
  const reported = { ...issueJobs(fresh.tables, schedule), progress: floor.progress() };
  const working = refit(buildPlant(reported, TODAY), schedule);
  const request = { to, isCounted: false, delivers: true, placesPurchases: true };
  const { tables } = rollPlan(reported, TODAY, request, { working, published: schedule });
  return { tables, today: TODAY, schedule: refit(buildPlant(tables, TODAY), working) };
}

/** A random plant whose plan is, by turns, a rule's, held back by the optimiser, steered, or under way. */
export async function anyDesk(seed) {
  if (seed % 4 === 3) return underWay(seed);
  const desk = deskOf(rowsFor(seed));
  if (seed % 4 === 2) return [...steered(seed, 5)].at(-1)?.desk ?? desk;
  if (seed % 4 === 1) desk.schedule = (await optimised(plantAt(desk), { iterations: 10, aims: HOLDING })).schedule;
  return desk;
}
