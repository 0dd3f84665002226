import { firstWhere, sumOf } from '../common/lists';
import { FORECAST_DAYS } from './settings';
import type { Queue, Rate } from './station';

/** The mean inflow over that many days from `day`. A steady rate comes back to the last digit. */
export function meanRate(rates: Rate[], day: number, days: number): number {
  let next = firstWhere(rates, ({ from }) => from > day);
  let perDay = next > 0 ? rates[next - 1].perDay : 0;
  let mean = perDay;
  for (; next < rates.length && rates[next].from < day + days; next++) {
    mean += ((rates[next].perDay - perDay) * (day + days - rates[next].from)) / days;
    perDay = rates[next].perDay;
  }
  return Math.max(0, mean);
}

export const forecastAt = (queues: Queue[], day: number): number[] =>
  queues.map(({ rates }) => meanRate(rates, day, FORECAST_DAYS));

/** The share of the machine's time that these rates take, without any changeover. */
export const loadOf = (queues: Queue[], forecast: number[]): number =>
  sumOf(queues, ({ capacity }, index) => forecast[index] / capacity);

/** A load that is 1 but for floating-point dust leaves no time to change over either. */
export const isOverload = (load: number): boolean => load >= 1 - 1e-12;
