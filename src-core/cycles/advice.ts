// What to run now and what follows, from a simulation without noise.
import { DAY } from '../plant/time';
import { longestCycle, refuseIfTooLong, usualDays } from './days';
import { laterOverload, startingTargets, type Overload } from './overload';
import type { Rule } from './settings';
import { Simulation } from './simulation';
import { NO_QUEUE, onCalendar, type Station } from './station';
import { targetsOf, type Targets } from './targets';
import { Urgency } from './urgency';

export interface AdviceRequest {
  station: Station;
  rule: Rule;
  /** How far to look. Left out: twenty of the longest cycle. */
  days?: number;
}

/** The machine's time on one item. Times are seconds after the start, on its real calendar. */
export interface Run {
  item: string;
  /** Null: it is set up already. */
  setup: { start: number; end: number; minutes: number } | null;
  start: number;
  /** When the queue is empty. */
  end: number;
  /** What waits at the start, and what comes until the end. */
  quantity: number;
  /** When the next changeover starts; null if none is due. */
  leaves: number | null;
  /** What is run as it comes, between the end and then. */
  trailing: number;
}

/** For each queue of the station. From one reading to the next, they change evenly. */
interface Reading {
  time: number;
  waiting: Float64Array;
  triggers: number[];
}

interface Next {
  /** Null: there is no setup yet, and no need for one. */
  item: string | null;
  changeover: boolean;
  then: string | null;
  /** When the changeover to `then` starts, in the method's even days and on the real calendar. */
  at: { even: number; onCalendar: number } | null;
}

export interface Advice {
  rule: Rule;
  days: number;
  targets: Targets;
  /** Above 1, the machine is behind: some queue will pass its trigger. */
  alpha: number;
  /** For each queue, until its trigger. */
  daysLeft: number[];
  next: Next;
  runs: Run[];
  readings: Reading[];
  overload: Overload | null;
}

const CYCLES_SHOWN = 2;
const FEWEST_RUNS = 2;
const mostRuns = ({ queues }: Station): number => Math.min(300, queues.length + 20);

/** A run in the method's own seconds. */
interface Stint {
  queue: number;
  setupStart: number | null;
  start: number;
  end: number;
  quantity: number;
  leaves: number | null;
  trailing: number;
}

function play(station: Station, rule: Rule, days: number, targets: Targets): { stints: Stint[]; readings: Reading[] } {
  const simulation = new Simulation(station, { rule, days, noise: 'none', seed: 1 });
  const [stints, readings]: [Stint[], Reading[]] = [[], []];
  let [forecast, triggers] = [simulation.forecast, targets.items.map(({ trigger }) => trigger)];
  function read(edge: 'start' | 'end'): number {
    simulation.admitAll();
    if (forecast !== simulation.forecast) {
      forecast = simulation.forecast;
      triggers = targetsOf(station.queues, forecast).items.map(({ trigger }) => trigger);
    }
    const time = Math.max(readings.at(-1)?.time ?? 0, onCalendar(station, simulation.time, edge));
    readings.push({ time, waiting: simulation.waiting.slice(), triggers });
    return simulation.time;
  }

  const span = Math.max(1, CYCLES_SHOWN * longestCycle(targets)) * DAY;
  for (let setupStart: number | null = null; ;) {
    const [queue, start, before] = [simulation.current, read('start'), simulation.processed];
    simulation.empty();
    const [end, emptied] = [read('end'), simulation.processed];
    const next = simulation.stay();
    const leaves = next === NO_QUEUE ? null : read('start');
    const [quantity, trailing] = [emptied - before, simulation.processed - emptied];
    const isLeftAtOnce = setupStart === null && quantity === 0 && leaves === 0;
    if (!isLeftAtOnce) stints.push({ queue, setupStart, start, end, quantity, leaves, trailing });
    if (leaves === null || stints.length >= mostRuns(station) || (leaves > span && stints.length > FEWEST_RUNS)) break;
    setupStart = leaves;
    simulation.changeOver(next);
  }
  return { stints, readings };
}

function runOf(station: Station, { queue, setupStart, start, end, leaves, ...units }: Stint): Run {
  const { item, changeoverDays } = station.queues[queue];
  const period = (from: number, to: number) => {
    const begins = onCalendar(station, from, 'start');
    return { start: begins, end: Math.max(begins, onCalendar(station, to, 'end')) };
  };
  const minutes = Math.round(changeoverDays * station.openShare * DAY) / 60;
  return {
    item,
    setup: setupStart === null ? null : { ...period(setupStart, start), minutes },
    ...period(start, end),
    leaves: leaves === null ? null : onCalendar(station, leaves, 'start'),
    ...units,
  };
}

function nextOf(station: Station, [now, following]: Stint[]): Next {
  const itemOf = (stint?: Stint): string | null => (stint && station.queues[stint.queue]?.item) ?? null;
  return {
    item: itemOf(now),
    changeover: now.setupStart !== null,
    then: itemOf(following),
    at: now.leaves === null ? null : { even: now.leaves, onCalendar: onCalendar(station, now.leaves, 'start') },
  };
}

/** Throws an InputError if the machine cannot keep up, or there is too much to simulate. */
export function advise({ station, rule, days: asked }: AdviceRequest): Advice {
  const targets = startingTargets(station);
  const days = asked ?? usualDays(station, targets);
  refuseIfTooLong(station, days);
  const waiting = Float64Array.from(station.queues, (queue) => queue.waiting);
  const urgency = new Urgency(station.queues, targets.items);
  urgency.sort(waiting);
  const { stints, readings } = play(station, rule, days, targets);
  return {
    rule,
    days,
    targets,
    alpha: urgency.stretch(waiting),
    daysLeft: Array.from(urgency.daysLeft),
    next: nextOf(station, stints),
    runs: stints.filter(({ queue }) => queue !== NO_QUEUE).map((stint) => runOf(station, stint)),
    readings,
    overload: laterOverload(station, days),
  };
}
