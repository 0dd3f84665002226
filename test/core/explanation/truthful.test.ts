// On seeded, awkward plants, every second is explained once, and each cause is checked against the plant and the plan.
import { expect, test } from 'vitest';
import { Explainer } from '../../../src-core/explanation/explainer';
import { netOrders } from '../../../src-core/netting/net-orders';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { workAt } from '../../../src-core/plant/calendar';
import { InputError } from '../../../src-core/plant/problems';
import { DAY, endOf, momentText, startOf } from '../../../src-core/plant/time';
import { withAllAsPlanned } from '../../../src-core/progress/as-planned';
import { issueJobs } from '../../../src-core/progress/issue-jobs';
import { rollPlan } from '../../../src-core/progress/roll';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { recipeOf } from '../../../src-core/schedule/following/from-schedule';
import { refit } from '../../../src-core/schedule/refit';
import { AIMS_OF_GOAL } from '../../../src-core/schedule/settings';
import { act } from '../../../src-core/steering/act';
import { expectSound, optimised } from '../../support/planning';
import { plantOf, tablesOf, TODAY } from '../../support/tables';
import { crowdedRows } from './explained';

const sum = (parts) => parts.reduce((total, { seconds }) => total + seconds, 0);

/** For each kind of cause, whether a stretch tells the truth. */
function judges({ plant, tables, schedule, order }, { from, to, cause, operation }) {
  const machine = plant.machines.find(({ id }) => id === operation?.machine);
  const openIn = ({ calendar }) => workAt(calendar, to) - workAt(calendar, from);
  const isOpen = () => openIn(machine) === to - from;
  const within = (first, last) => first <= from && to <= last;
  const touches = (first, last) => first < to && from < last && first < last;
  const works = (each) => touches(each.setupStart, each.setupEnd) || touches(each.start, each.end);
  const machineIsFree = () => !schedule.operations.some((each) => each.machine === machine.id && works(each));
  const jobOf = (each) => schedule.jobs.find(({ job }) => job === each.job);
  const goesFirst = ({ order: id, operation: other }) =>
    other !== operation && other.end <= operation.start && jobOf(other).order === id && isOpen();
  const withoutDowntime = () => buildPlant({ ...tables, downtime: [] }, TODAY).machines[machine.index];
  const other = cause.rival?.operation;
  return {
    release: () => from === 0 && to === order.release,
    material() {
      // If that item came a second later, so would the material of one of the order's steps, or the order itself.
      const delayed = buildPlant({ ...tables, shifts: [] }, TODAY);
      const item = delayed.items.find(({ id }) => id === cause.item);
      if (cause.source === 'purchase') item.leadSeconds++;
      else for (const receipt of item.receipts) receipt.time++;
      const net = netOrders(delayed, recipeOf(delayed, schedule))[order.index];
      return from === 0 && [net.suppliedAt, ...net.jobs.flatMap((job) => job.materialAt)].includes(to + 1);
    },
    queue: () =>
      goesFirst(cause.rival) &&
      [other.machine, cause.machine].every((id) => id === machine.id) &&
      (cause.rival.isIdle
        ? machineIsFree() && to <= other.start
        : within(other.setupStart, other.setupEnd) || within(other.start, other.end)),
    aid: () =>
      goesFirst(cause.rival) &&
      machineIsFree() &&
      [other.aid, operation.aid].every((id) => id === cause.aid) &&
      other.aidUnit === operation.aidUnit &&
      (cause.rival.isIdle ? to <= other.setupStart : within(other.setupStart, other.end)),
    closed: () => cause.machine === machine.id && openIn(machine) === 0,
    downtime() {
      const day = tables.downtime[cause.row].from;
      const isThatDay = within(startOf(day) - plant.origin, endOf(day) - plant.origin);
      return isThatDay && openIn(machine) === 0 && openIn(withoutDowntime()) === to - from;
    },
    setup: () => isOpen() && within(operation.setupStart, operation.setupEnd),
    run: () => isOpen() && within(operation.start, operation.end),
    wait() {
      if (from === 0 && [...plant.issued.values()].some(({ readyAt }) => readyAt === to)) return true;
      const step = plant.steps.find(
        ({ item, number }) => item.id === jobOf(operation).item && number === operation.step,
      );
      return to - from === step.options.find((option) => option.machine === machine).waitSeconds;
    },
    pin: () => machineIsFree() && tables.pins.some(({ job, step }) => job === operation.job && step === operation.step),
    // Only "less stock" holds work back, but for the second that tells two steps of no time apart.
    held: () => isOpen() && machineIsFree() && (schedule.aims['less-stock'] !== 'ignore' || to - from === 1),
  };
}

function check(rows, plant, schedule, seen, label) {
  const tables = tablesOf(rows);
  const explainer = new Explainer(plant, schedule, tables);
  for (const order of plant.orders) {
    const { stretches, shares, chain } = explainer.explain(order);
    const { done } = schedule.orders[order.index];
    const where = `${label}, order ${order.id}`;
    expect([0, ...stretches.map(({ to }) => to)], where).toEqual([...stretches.map(({ from }) => from), done]);
    expect(sum(shares), where).toBe(done);
    for (const { parts, seconds } of shares) if (parts.length > 0) expect(sum(parts), where).toBe(seconds);
    expect(chain.filter(({ job }) => !job.startsWith(`${order.id}/`))).toEqual([]);
    const untrue = stretches.filter(
      (each) => each.to <= each.from || !judges({ plant, tables, schedule, order }, each)[each.cause.kind](),
    );
    expect(untrue, where).toEqual([]);
    for (const { cause } of stretches)
      seen.add(cause.rival?.isIdle ? `idle ${cause.kind}` : (cause.source ?? cause.kind));
  }
}

test('the plans of the rules are explained to the second, and truly', () => {
  const seen = new Set();
  for (let seed = 1; seed <= 80; seed++) {
    const rows = crowdedRows(seed);
    const plant = plantOf(rows);
    check(rows, plant, scheduleByRule(plant, ['edd', 'spt', 'atc'][seed % 3]), seen, `seed ${seed}`);
  }
  const kinds = ['purchase', 'receipt', 'release', 'queue', 'aid', 'closed', 'downtime', 'setup', 'run', 'wait'];
  expect([...seen]).toEqual(expect.arrayContaining(kinds));
});

test('so are the optimiser’s, which keep machines free and hold work back', async () => {
  const seen = new Set();
  for (let seed = 101; seed <= 140; seed++) {
    const rows = crowdedRows(seed);
    const plant = plantOf(rows);
    const aims = { ...AIMS_OF_GOAL['due-dates'], 'less-stock': seed % 2 ? 'then' : 'ignore' };
    const { schedule } = await optimised(plant, { aims, iterations: 20 });
    // Publishing issues the jobs of a plan that is already made.
    const tables = seed % 3 === 0 ? issueJobs(tablesOf(rows), schedule) : rows;
    check(tables, plantOf(tables), schedule, seen, `seed ${seed}`);
  }
  expect([...seen]).toEqual(expect.arrayContaining(['held', 'idle queue']));
});

/** Its first step has just finished, or is half done. */
function withProgress(tables, schedule, seed) {
  const [{ job, step, machine }] = schedule.operations;
  const [now, isFinished] = [momentText(schedule.origin), seed % 2 === 0];
  const done = schedule.jobs[0].quantity / (isFinished ? 1 : 2);
  const report = { job, step, machine, started: now, done, finished: isFinished ? now : null };
  return tablesOf({ ...issueJobs(tables, schedule), progress: [report] });
}

test('so are plans with reported progress and a pin', () => {
  const seen = new Set();
  for (let seed = 201; seed <= 230; seed++) {
    const planned = tablesOf(crowdedRows(seed));
    const first = scheduleByRule(plantOf(planned), 'edd');
    if (first.operations.length < 3) continue;
    // Without progress, it is the pin that issues the order's jobs, after they were planned.
    const tables = seed % 3 === 0 ? planned : withProgress(planned, first, seed);
    let desk = { tables, today: TODAY, schedule: scheduleByRule(plantOf(tables), 'edd') };
    const { job, step, machine, start } = desk.schedule.operations.at(-1);
    try {
      desk = act(desk, { kind: 'move', job, step, machine, start: start + DAY });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    check(desk.tables, plantOf(desk.tables), desk.schedule, seen, `seed ${seed}`);
  }
  expect([...seen]).toContain('pin');
});

test('so are plans that go on in the middle of runs and setups, and they are sound', () => {
  let running = 0;
  // In 2265 another order's receipt arrives just as a Wait min ends.
  for (const seed of [...Array.from({ length: 60 }, (_, i) => 301 + i), 2265]) {
    const planned = tablesOf(crowdedRows(seed));
    const first = scheduleByRule(plantOf(planned), 'edd');
    if (first.operations.length < 3) continue;
    const { setupStart, end } = first.operations[seed % first.operations.length];
    const to = first.origin + Math.round(setupStart + (end - setupStart) / (2 + (seed % 7)));
    const reported = withAllAsPlanned(issueJobs(planned, first), TODAY, first, to);
    const working = refit(plantOf(reported), first);
    const request = { to, isCounted: false, delivers: true, placesPurchases: true };
    const { tables } = rollPlan(reported, TODAY, request, { working, published: first });
    const plant = plantOf(tables);
    const schedule = refit(plant, working);
    expectSound(plant, schedule, `seed ${seed}`);
    check(tables, plant, schedule, new Set(), `seed ${seed}`);
    running += [...plant.issued.values()].filter((job) => job.running.some((step) => step.spentSeconds !== 0)).length;
  }
  expect(running).toBeGreaterThan(20);
});
