// Park's experiment, and the variations of it that pin down what the paper leaves open.
import type { PlantTables } from '../../plant/tables';
import { DAY } from '../../plant/time';
import type { Estimate } from '../../simulation/estimates';
import { advise } from '../advice';
import { compareRules } from '../compare-rules';
import { startingTargets } from '../overload';
import { readStation } from '../read-station';
import { NOISES, RULES, type Noise, type Rule } from '../settings';
import { simulate } from '../simulation';
import type { Queue, Station } from '../station';
import { Urgency } from '../urgency';
import { PAPER_DAYS, PAPER_RATIOS, PAPER_START } from './cases';

interface Ratio extends Estimate {
  case: number;
  noise: Noise;
  rule: Rule;
  /** Null for our own rule. */
  paper: number | null;
}

interface Opening {
  situation: string;
  rule: Rule;
  alpha: number;
  item: string | null;
  then: string | null;
  day: number | null;
}

export interface ChangeoverResult {
  seed: number;
  runs: number;
  days: number;
  cases: { case: number; load: number; bound: number; cycleDays: number[] }[];
  /** Cost over bound. */
  ratios: Ratio[];
  /** The largest difference from one of the paper's, as a share of it. */
  furthestFromPaper: number;
  /** Of case 3, where the time to change over then sets the cycles. */
  bounds: { noSetupCost: number; hundredthSetupCost: number };
  workedAlpha: number;
  openings: Opening[];
  /** Of dbl in case 1, which takes the rates of case 3 half way through. */
  risingCost: number;
}

const BACKLOG = [10, 40, 20];

const changed = (station: Station, change: (queue: Queue, index: number) => Partial<Queue>): Station => ({
  ...station,
  queues: station.queues.map((queue, index) => ({ ...queue, ...change(queue, index) })),
});

/** The paper's worked example. It lists the third changeover as 1 day, but computes with 2. */
function workedAlpha(): number {
  const items = [
    { changeoverDays: 1, waiting: 3, rate: 2, capacity: 4, cycleDays: 5 },
    { changeoverDays: 1, waiting: 12, rate: 1, capacity: 4, cycleDays: 20 },
    { changeoverDays: 2, waiting: 9, rate: 1, capacity: 5, cycleDays: 25 },
  ].map((item) => {
    const peak = item.cycleDays * (1 - item.rate / item.capacity) * item.rate;
    return { ...item, peak, trigger: peak - item.changeoverDays * item.rate };
  });
  const [urgency, waiting] = [new Urgency(items, items), Float64Array.from(items, (item) => item.waiting)];
  urgency.sort(waiting);
  return urgency.stretch(waiting);
}

function openings(situation: string, station: Station, rules: readonly Rule[]): Opening[] {
  return rules.map((rule) => {
    const { alpha, next } = advise({ station, rule, days: PAPER_DAYS });
    return { situation, rule, alpha, item: next.item, then: next.then, day: next.at && next.at.even / DAY };
  });
}

function ratiosOf(station: Station, index: number, seed: number, runs: number): Ratio[] {
  const { bound } = startingTargets(station);
  return NOISES.flatMap((noise, column) =>
    compareRules({ station, noise, seed, runs, days: PAPER_DAYS }).rules.map(({ rule, cost }) => ({
      case: index + 1,
      noise,
      rule,
      value: cost.value / bound,
      low: cost.low / bound,
      high: cost.high / bound,
      paper: PAPER_RATIOS[rule]?.[index][column] ?? null,
    })),
  );
}

/** `plants` are the paper's three cases, in order. */
export function changeoverExperiment(plants: PlantTables[], seed: number, runs: number): ChangeoverResult {
  const stations = plants.map((tables) => readStation(tables, PAPER_START));
  const [light, , heavy] = stations;
  const ratios = stations.flatMap((station, index) => ratiosOf(station, index, seed, runs));
  const boundWith = (share: number): number =>
    startingTargets(changed(heavy, ({ setupCost }) => ({ setupCost: setupCost * share }))).bound;
  const rising = changed(light, ({ rates }, index) => ({
    rates: [...rates, { from: PAPER_DAYS / 2, perDay: heavy.queues[index]?.rates[0].perDay ?? 0 }],
  }));
  const behind = changed(heavy, (_, index) => ({ waiting: BACKLOG[index] ?? 0 }));
  return {
    seed,
    runs,
    days: PAPER_DAYS,
    cases: stations.map((station, index) => {
      const { load, bound, items } = startingTargets(station);
      return { case: index + 1, load, bound, cycleDays: items.map(({ cycleDays }) => cycleDays) };
    }),
    ratios,
    furthestFromPaper: Math.max(...ratios.map(({ value, paper }) => (paper ? Math.abs(value / paper - 1) : 0))),
    bounds: { noSetupCost: boundWith(0), hundredthSetupCost: boundWith(0.01) },
    workedAlpha: workedAlpha(),
    openings: [
      ...openings('Case 1', light, ['dbl', 'stay']),
      ...openings(`Case 3, with ${BACKLOG.join(', ')} waiting`, behind, RULES),
    ],
    risingCost: simulate(rising, { rule: 'dbl', days: PAPER_DAYS, noise: 'none', seed }).cost,
  };
}
