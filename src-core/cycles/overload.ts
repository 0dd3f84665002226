// Whether the machine can keep up, and if not, by how much.
import { InputError } from '../plant/problems';
import { DAY, dayOf } from '../plant/time';
import { forecastAt, isOverload, loadOf } from './forecast';
import { FORECAST_DAYS } from './settings';
import type { Station } from './station';
import { targetsOf, type Targets } from './targets';

export interface Overload {
  /** When the four weeks begin, in seconds since 1970. */
  from: number;
  load: number;
  /** The work of a week that does not fit, before any changeover. */
  hoursAWeek: number;
  /** The share of the inflow that does not fit. */
  excessShare: number;
  heaviest: { item: string; load: number };
}

/** How an overload's figures are written. */
export interface OverloadWords {
  share(share: number): string;
  number(value: number): string;
  day(moment: number): string;
}

const tenths = (value: number): string => String(Math.round(value * 10) / 10);
const PLAIN_WORDS: OverloadWords = { share: (share) => `${tenths(100 * share)}%`, number: tenths, day: dayOf };

export function overloadAt(station: Station, day: number, forecast = forecastAt(station.queues, day)): Overload | null {
  const { queues, openShare, origin } = station;
  const load = loadOf(queues, forecast);
  if (!isOverload(load)) return null;
  const heaviest = queues
    .map(({ item, capacity }, queue) => ({ item, load: forecast[queue] / capacity }))
    .reduce((a, b) => (b.load > a.load ? b : a));
  const excess = Math.max(0, load - 1);
  const from = origin + Math.round(day * DAY);
  return { from, load, hoursAWeek: excess * openShare * 7 * 24, excessShare: excess / load, heaviest };
}

/** The first within `days`. A forecast is highest where one of its ends meets a change of rate. */
export function laterOverload(station: Station, days: number): Overload | null {
  const changes = station.queues.flatMap(({ rates }) => rates.map(({ from }) => Math.ceil(from)));
  const turns = new Set(changes.flatMap((day) => [day - FORECAST_DAYS, day]).filter((day) => day > 0 && day < days));
  const first = [...turns].sort((a, b) => a - b).find((day) => overloadAt(station, day));
  return first === undefined ? null : overloadAt(station, first);
}

export function describeOverload(machine: string, overload: Overload, words: OverloadWords = PLAIN_WORDS): string {
  const { from, load, hoursAWeek, excessShare, heaviest } = overload;
  return [
    `"${machine}" cannot keep up in the four weeks from ${words.day(from)}: its inflow takes ${words.share(load)} of its open time.`,
    `It needs more than ${words.number(hoursAWeek)} extra hours a week, or over ${words.share(excessShare)} less work, to have any time for changeovers.`,
    `"${heaviest.item}" takes the most, ${words.share(heaviest.load)}.`,
  ].join(' ');
}

/** Throws an InputError if the machine cannot keep up. */
export function startingTargets(station: Station): Targets {
  const forecast = forecastAt(station.queues, 0);
  const overload = overloadAt(station, 0, forecast);
  if (!overload) return targetsOf(station.queues, forecast);
  throw new InputError([{ table: 'inflow', column: 'Per day', message: describeOverload(station.machine, overload) }]);
}
