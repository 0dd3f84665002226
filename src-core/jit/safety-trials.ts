// Plans the plant with several safety times, and runs each plan in the simulator under the same luck.
import { localThread, UNSUPERVISED } from '../optimiser/local-thread';
import { buildPlant } from '../plant/build-plant';
import type { Plant } from '../plant/model';
import type { Schedule } from '../schedule/schedule';
import { DEFAULT_SETTINGS, MAX_SECONDS } from '../schedule/settings';
import { assessRisk } from '../simulation/assess';
import { exactly, meanOfSample, type Estimate } from '../simulation/estimates';
import { DEFAULT_RISK_SETTINGS } from '../simulation/risk';
import { mostRuns } from '../simulation/runs';
import type { Desk } from '../steering/issuing';
import { JustInTime } from './just-in-time';
import { safetySeconds } from './safety';

export interface SafetyTrial {
  safetyHours: number;
  holdingCost: number;
  /** How many of the dated orders are planned to be done with all that time to spare. */
  safeOrders: number;
  /** The share of the dated orders that are on time in a run. */
  onTime: Estimate;
}

export interface SafetyTrials {
  runs: number;
  /** False: every run is the plan itself. */
  varies: boolean;
  datedOrders: number;
  /** From no safety time upward. */
  trials: SafetyTrial[];
}

const USUAL_HOURS = [0, 4, 12, 24, 48, 96];
const RUNS = 200;
/** About half a second each. */
const ITERATIONS = 5_000;

/** What keeps a `safer` plan's time keeps this one too, so a shorter time does not seem dearer by the search's luck. */
async function planWith(plant: Plant, current: Schedule, safetyHours: number, safer?: Schedule): Promise<Schedule> {
  const splitLots = current.orders.some(({ jobLimit }) => jobLimit !== null);
  const settings = { ...DEFAULT_SETTINGS, seconds: MAX_SECONDS, iterations: ITERATIONS, splitLots, safetyHours };
  const planner = new JustInTime(plant, settings, { current, offered: safer && [safer] });
  return planner.toSchedule((await planner.search([localThread()], UNSUPERVISED)).best);
}

/** The desk has a just-in-time plan. `onProgress` gets the share that is done. */
export async function trySafetyTimes(desk: Desk, onProgress?: (share: number) => void): Promise<SafetyTrials> {
  const [plant, own] = [buildPlant(desk.tables, desk.today), desk.schedule.safetyHours ?? 0];
  const dated = plant.orders.filter(({ due }) => due < Infinity);
  const times = [...new Set([...USUAL_HOURS, own])].sort((a, b) => b - a);
  const [runs, trials] = [Math.min(RUNS, mostRuns(plant.orders.length)), [] as SafetyTrial[]];
  let [varies, safer] = [false, undefined as Schedule | undefined];
  for (const safetyHours of times) {
    const schedule = (safer = await planWith(plant, desk.schedule, safetyHours, safer));
    const risk = assessRisk({ ...desk, schedule }, { ...DEFAULT_RISK_SETTINGS, runs });
    const { value, low, high } = meanOfSample(risk.samples.lateOrders.map((late) => dated.length - late));
    const shareOf = (orders: number): number => Math.min(1, orders / dated.length);
    trials.unshift({
      safetyHours,
      holdingCost: schedule.kpis.holdingCost,
      safeOrders: dated.filter(({ index, due }) => schedule.orders[index].done <= due - safetySeconds(safetyHours))
        .length,
      onTime: dated.length > 0 ? { value: shareOf(value), low: shareOf(low), high: shareOf(high) } : exactly(1),
    });
    varies ||= risk.varies;
    onProgress?.(trials.length / times.length);
  }
  return { runs, varies, datedOrders: dated.length, trials };
}
