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

function dueSetup({ option, step, isRunning }, before) {
  if (isRunning || before?.step === step) return 0;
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
    own.sort((a, b) => a.setupStart - b.setupStart || a.end - b.end || b.isRunning - a.isRunning);
    for (const [i, run] of own.entries()) {
      const { option, setupStart, setupEnd, start, end } = run;
      const moments = [own[i - 1]?.end ?? 0, setupStart, setupEnd, start, end];
      if (moments.some((moment, j) => moment < moments[j - 1])) yield `${run.name} is out of turn`;
      if (run.reportedOn && run.reportedOn !== machine) yield `${run.name} has left its machine`;
      if (run.reportedOn && own.slice(0, i).some((other) => !other.isRunning && other.end > other.setupStart))
        yield `${run.name} is interrupted`;
      const setup = dueSetup(run, own[i - 1]);
      if (openTime(machine, setupStart, setupEnd) !== setup || run.setupSeconds !== setup)
        yield `${run.name} has the wrong setup`;
      const seconds = wholeSeconds(option.fixedMinutes + option.runMinutes * run.quantity) - run.spentSeconds;
      if (openTime(machine, start, end) !== seconds) yield `${run.name} has the wrong length`;
    }
  }
}

function* handoverFaults(from, to) {
  const made = (units) =>
    afterWork(
      from.option.machine,
      from.start,
      60 * (from.option.fixedMinutes + from.option.runMinutes * units) - from.spentSeconds - 1e-3,
    );
  const wanted = (units) =>
    afterWork(to.option.machine, to.start, 60 * (to.option.fixedMinutes + to.option.runMinutes * units) + 1e-3, true);
  if (to.isRunning || to.start >= from.end + from.option.waitSeconds) return;
  if (to.end < from.end + from.option.waitSeconds) yield `${to.name} ends before its input has arrived`;
  const madeAlready = to.quantity - from.quantity;
  for (let used = 0; used < to.quantity - 1e-9; used += from.option.transferLot) {
    const toMake = Math.min(to.quantity, used + from.option.transferLot) - madeAlready;
    const arrival = toMake > 1e-9 ? made(toMake) + from.option.waitSeconds : 0;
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
  const taken = (order, item, quantity, time, until = time) =>
    item.kind === 'phantom'
      ? item.draws.flatMap((draw) => taken(order, draw.item, draw.quantity * quantity, time, until))
      : [{ order, item, quantity: -quantity, time, until }];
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
    ...jobs.flatMap(({ order, item, quantity, runs, begun }) => [
      {
        order,
        item,
        quantity: quantity - (begun?.handedOver ?? 0),
        time: runs.at(-1).end + runs.at(-1).option.waitSeconds,
        since: runs[0].start,
        [begun ? 'isBegun' : 'isNew']: true,
      },
      ...item.draws
        .filter((draw) => draw.stepPosition >= (begun?.stepsDrawn ?? 0))
        .flatMap((draw) => {
          const { start } = runs.find((run) => run.step === item.steps[draw.stepPosition]);
          return taken(order, draw.item, draw.quantity * quantity, start);
        }),
    ]),
    ...plant.orders.flatMap(({ id, item, quantity, due, index }) => {
      const { done } = schedule.orders[index];
      return taken(id, item, quantity, done, due === Infinity ? done : Math.max(done, due));
    }),
  ];
}

/** A begun job cannot shrink, and serves only its own order. */
function coveredByBegunJobs(moves) {
  const byOrder = [...Map.groupBy(moves, (move) => move.order).values()];
  const sumOf = (own, test) => total(own.filter(test).map((move) => Math.abs(move.quantity)));
  return total(
    byOrder.map((own) =>
      Math.min(
        sumOf(own, (move) => move.isBegun),
        sumOf(own, (move) => move.quantity < 0),
      ),
    ),
  );
}

function* stockFaults(moves) {
  for (const [item, own] of Map.groupBy(moves, (move) => move.item)) {
    const sumOf = (test) => total(own.filter(test).map((move) => move.quantity));
    for (const { time } of own) if (sumOf((move) => move.time <= time) < -1e-6) yield `${item.id} runs out at ${time}`;
    const needed = -sumOf((move) => move.quantity < 0) - item.stock - coveredByBegunJobs(own);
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
      .sort(
        (a, b) => Boolean(b.isNew) - Boolean(a.isNew) || Boolean(b.isBegun) - Boolean(a.isBegun) || a.since - b.since,
      )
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

/** A job of the schedule with its runs: of one that has begun, those that are not finished. */
function withRuns(plant, job, rows) {
  const item = plant.items.find(({ id }) => id === job.item);
  const begun = plant.issued.get(job.job)?.state === 'begun' ? plant.issued.get(job.job) : undefined;
  const open = item.steps.filter((_, i) => begun?.steps[i].state !== 'finished');
  const runs = open.map((step, i) => {
    const [row, running] = [rows[i], begun?.running.find(({ stepPosition }) => stepPosition === i)];
    return {
      ...row,
      step,
      option: step.options.find(({ machine }) => machine.id === row.machine && row.step === step.number),
      quantity: running?.quantity ?? job.quantity,
      spentSeconds: running?.spentSeconds ?? 0,
      isRunning: running !== undefined,
      reportedOn: running?.machine,
      name: `${job.job} step ${row.step}`,
    };
  });
  return { ...job, item, runs, begun, release: plant.orders.find(({ id }) => id === job.order).release };
}

function* jobFaults(plant, jobs) {
  const names = new Set();
  for (const { job, order, item, quantity, runs, begun, release } of jobs) {
    const issued = plant.issued.get(job);
    const isOwnNumber = issued ? issued.order === order && issued.item === item : !plant.jobNumbers.has(job);
    if (names.has(job) || !isOwnNumber || issued?.state === 'finished') yield `${job} has another job's number`;
    names.add(job);
    const fits = begun ? quantity === begun.quantity : quantity > 0 && quantity <= item.maxLot + 1e-9;
    if (!fits) yield `${job} has a wrong size`;
    if (!begun && runs[0].start < release) yield `${job} starts before its release`;
    if (begun && runs[0].start < begun.readyAt) yield `${job} goes on before its wait is over`;
  }
  for (const { name, state } of plant.orders.flatMap((order) => order.issued)) {
    if (state === 'begun' && !names.has(name)) yield `${name} has begun, but is not in the plan`;
  }
}

export function audit(plant, schedule) {
  const rows = Map.groupBy(schedule.operations, (row) => row.job);
  const jobs = schedule.jobs.map((job) => withRuns(plant, job, rows.get(job.job)));
  const runs = jobs.flatMap((job) => job.runs);
  const moves = stockMoves(plant, schedule, jobs);
  const lateness = plant.orders.map(({ due, index }) => Math.max(0, schedule.orders[index].done - due));
  return {
    faults: [
      ...jobFaults(plant, jobs),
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
