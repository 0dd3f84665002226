// A just-in-time plan beside the forward one.
import { buildPlant } from '../plant/build-plant';
import { scheduleByRule } from '../schedule/by-rule';
import type { Schedule } from '../schedule/schedule';
import type { Desk } from '../steering/issuing';
import { latenessOf, type Lateness } from './lateness';
import { oddCostWarning } from './odd-costs';
import { measuresOf, stockCurve, type StockCurve, type StockMeasure } from './stock-curve';

export interface StockComparison {
  measure: StockMeasure;
  own: StockCurve;
  forward: StockCurve;
}

export interface Review {
  /** By earliest due date, with all work as early as it can be. */
  forward: Schedule;
  /** The most telling first. */
  stock: StockComparison[];
  lateness: Lateness;
  warning: string | null;
}

export function review({ tables, today, schedule }: Desk): Review {
  const plant = buildPlant(tables, today);
  const forward = scheduleByRule(plant, 'edd', 'due-dates', true, schedule);
  const stock = measuresOf(plant).map((measure) => ({
    measure,
    own: stockCurve(plant, schedule, measure),
    forward: stockCurve(plant, forward, measure),
  }));
  return { forward, stock, lateness: latenessOf(plant, schedule, tables), warning: oddCostWarning(plant) };
}
