// Judges a schedule by the rules alone, slowly and plainly. It shares nothing with the kernel or the netting.
import { openSpans } from '../../src-core/plant/calendar';
import { DAY, HORIZON, wholeSeconds } from '../../src-core/plant/time';

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const openTime = (machine, from, to) => total(openSpans(machine.calendar, from, to).map(([a, b]) => b - a));

/** When that many seconds of work after `from` are done or, with `resuming`, when the work goes on after them. */
function afterWork(machine, from, seconds, resuming) {
  for (const [a, b] of openSpans(machine.calendar, from, Math.min(HORIZON, from + 400 * DAY))) {
    if (resuming ? seconds < b - a : seconds <= b - a) return a + seconds;
    seconds -= b - a;
  }
  return Infinity;
}

function dueSetup({ option, step }, before) {
  if (before?.step === step) return 0;
  const [from, to] = [before ? before.step.item.family : option.machine.family, step.item.family];
  const listed = option.machine.changeovers.flatMap((rows) => [
    rows.get(from)?.get(to),
    rows.get(from)?.get('*'),
    rows.get('*')?.get(to),
    rows.get('*')?.get('*'),
  ]);
  return (from === null ? undefined : listed.find((seconds) => seconds !== undefined)) ?? option.setupSeconds;
}

function* machineFaults(runs) {
  for (const [machine, own] of Map.groupBy(runs, (run) => run.option.machine)) {
    own.sort((a, b) => a.setupStart - b.setupStart || a.end - b.end);
    for (const [i, run] of own.entries()) {
      const { option, setupStart, setupEnd, start, end } = run;
      const moments = [own[i - 1]?.end ?? 0, setupStart, setupEnd, start, end];
      if (moments.some((moment, j) => moment < moments[j - 1])) yield `${run.name} is out of turn`;
      const setup = dueSetup(run, own[i - 1]);
      if (openTime(machine, setupStart, setupEnd) !== setup || run.setupSeconds !== setup)
        yield `${run.name} has the wrong setup`;
      const seconds = wholeSeconds(option.fixedMinutes + option.runMinutes * run.quantity);
      if (openTime(machine, start, end) !== seconds) yield `${run.name} has the wrong length`;
    }
  }
}

function* handoverFaults(from, to) {
  const made = (units) =>
    afterWork(from.option.machine, from.start, 60 * (from.option.fixedMinutes + from.option.runMinutes * units) - 1e-3);
  const wanted = (units) =>
    afterWork(to.option.machine, to.start, 60 * (to.option.fixedMinutes + to.option.runMinutes * units) + 1e-3, true);
  if (to.start >= from.end + from.option.waitSeconds) return;
  if (to.end < from.end + from.option.waitSeconds) yield `${to.name} ends before its input has arrived`;
  for (let used = 0; used < from.quantity - 1e-9; used += from.option.transferLot) {
    const arrival = made(Math.min(from.quantity, used + from.option.transferLot)) + from.option.waitSeconds;
    if ((used === 0 ? to.start : wanted(used)) < arrival) yield `${to.name} runs unit ${used} before it has arrived`;
  }
}

function* aidFaults(runs) {
  for (const [aid, own] of Map.groupBy(
    runs.filter((run) => run.option.aid),
    (run) => run.option.aid,
  )) {
    for (const { setupStart, name } of own) {
      const holders = own.filter((run) => run.setupStart <= setupStart && setupStart < run.end);
      if (holders.length > aid.count) yield `${name} finds no ${aid.id}`;
    }
  }
}

/** Every change of stock. A made unit is held `since` its job's start, and a delivered one `until` it is due. */
function stockMoves(plant, schedule, jobs) {
  const itemOf = (id) => plant.items.find((item) => item.id === id);
  const taken = (item, quantity, time, until = time) =>
    item.kind === 'phantom'
      ? item.draws.flatMap((draw) => taken(draw.item, draw.quantity * quantity, time, until))
      : [{ item, quantity: -quantity, time, until }];
  return [
    ...plant.items.flatMap((item) =>
      [{ time: 0, quantity: item.stock }, ...item.receipts].map((row) => ({ item, ...row, since: row.time })),
    ),
    ...schedule.purchases.map(({ item, quantity, arrives }) => ({
      item: itemOf(item),
      quantity,
      time: arrives,
      isNew: true,
    })),
    ...jobs.flatMap(({ item, quantity, runs }) => [
      { item, quantity, time: runs.at(-1).end + runs.at(-1).option.waitSeconds, since: runs[0].start, isNew: true },
      ...item.draws.flatMap((draw) => taken(draw.item, draw.quantity * quantity, runs[draw.stepPosition].start)),
    ]),
    ...plant.orders.flatMap(({ item, quantity, due, index }) => {
      const { done } = schedule.orders[index];
      return taken(item, quantity, done, due === Infinity ? done : Math.max(done, due));
    }),
  ];
}

function* stockFaults(moves) {
  for (const [item, own] of Map.groupBy(moves, (move) => move.item)) {
    const sumOf = (test) => total(own.filter(test).map((move) => move.quantity));
    for (const { time } of own) if (sumOf((move) => move.time <= time) < -1e-6) yield `${item.id} runs out at ${time}`;
    const needed = -sumOf((move) => move.quantity < 0) - item.stock;
    if (sumOf((move) => move.isNew) > Math.max(0, needed) + 1e-6) yield `too much of ${item.id} is made or bought`;
    if (item.kind === 'bought' && own.some((move) => move.isNew && move.time < item.leadSeconds))
      yield `${item.id} comes too soon`;
  }
}

function holdingCost(moves) {
  let cost = 0;
  for (const [item, own] of Map.groupBy(
    moves.filter((move) => move.item.kind === 'made'),
    (move) => move.item,
  )) {
    const supplies = own
      .filter((move) => move.quantity > 0)
      // A job is made for an order, so what is left over is stock or a receipt.
      .sort((a, b) => Boolean(b.isNew) - Boolean(a.isNew) || a.since - b.since)
      .map((move) => ({ ...move }));
    for (const draw of own.filter((move) => move.quantity < 0)) {
      let open = -draw.quantity;
      for (const supply of supplies) {
        const units = Math.min(open, supply.quantity);
        [open, supply.quantity] = [open - units, supply.quantity - units];
        cost += (item.holdingCost * units * (draw.until - supply.since)) / DAY;
      }
    }
  }
  return cost;
}

export function audit(plant, schedule) {
  const rows = Map.groupBy(schedule.operations, (row) => row.job);
  const jobs = schedule.jobs.map((job) => {
    const item = plant.items.find(({ id }) => id === job.item);
    const runs = item.steps.map((step, i) => {
      const row = rows.get(job.job)[i];
      const option = step.options.find(({ machine }) => machine.id === row.machine && row.step === step.number);
      return { ...row, step, option, quantity: job.quantity, name: `${job.job} step ${row.step}` };
    });
    return { ...job, item, runs, release: plant.orders.find(({ id }) => id === job.order).release };
  });
  const runs = jobs.flatMap((job) => job.runs);
  const moves = stockMoves(plant, schedule, jobs);
  const lateness = plant.orders.map(({ due, index }) => Math.max(0, schedule.orders[index].done - due));
  return {
    faults: [
      ...jobs
        .filter((job) => !(job.quantity > 0 && job.quantity <= job.item.maxLot + 1e-9))
        .map(({ job }) => `${job} has a wrong size`),
      ...jobs.filter((job) => job.runs[0].start < job.release).map(({ job }) => `${job} starts before its release`),
      ...jobs.flatMap((job) => job.runs.slice(1).flatMap((run, i) => [...handoverFaults(job.runs[i], run)])),
      ...machineFaults(runs),
      ...aidFaults(runs),
      ...stockFaults(moves),
    ],
    kpis: {
      makespanMinutes: Math.max(0, ...runs.map((run) => run.end)) / 60,
      lateOrders: lateness.filter((seconds) => seconds > 0).length,
      weightedTardinessMinutes: total(lateness.map((seconds, i) => seconds * plant.orders[i].weight)) / 60,
      setupMinutes: total(runs.map((run) => run.setupSeconds)) / 60,
      holdingCost: holdingCost(moves),
    },
  };
}
