// What each rule would cost, on the same random arrivals.
import { meanDifference, meanOfSample, type Estimate } from '../simulation/estimates';
import { refuseIfTooLong, usualDays } from './days';
import { startingTargets } from './overload';
import { RULES, type Noise, type Rule } from './settings';
import { simulate, type Costs } from './simulation';
import type { Station } from './station';

export interface ComparisonRequest {
  station: Station;
  noise: Noise;
  runs: number;
  /** That of the first run. The others count on from it. */
  seed: number;
  days?: number;
}

/** The costs are those of a day. */
export interface RuleCosts {
  rule: Rule;
  cost: Estimate;
  /** Above the cheapest rule's, run by run. */
  extraCost: Estimate;
  holdingCost: number;
  setupCost: number;
  changeovers: number;
}

export interface Comparison {
  noise: Noise;
  runs: number;
  days: number;
  /** The cheapest first. */
  rules: RuleCosts[];
}

/** Of one run, so that the whole comparison takes seconds. */
const USUAL_EFFORT = 40_000_000;

export function compareRules(request: ComparisonRequest, onProgress?: (share: number) => void): Comparison {
  const { station, noise, seed } = request;
  const targets = startingTargets(station);
  const days = request.days ?? usualDays(station, targets, USUAL_EFFORT);
  refuseIfTooLong(station, days);
  const runs = noise === 'none' ? 1 : request.runs;
  const samples = RULES.map((rule, done) => {
    const results = Array.from({ length: runs }, (_, run) => {
      onProgress?.((done + run / runs) / RULES.length);
      return simulate(station, { rule, days, noise, seed: seed + run });
    });
    const sampleOf = (figure: keyof Costs) => Float64Array.from(results, (result) => result[figure]);
    const mean = (figure: keyof Costs): number => meanOfSample(sampleOf(figure)).value;
    const costs = sampleOf('cost');
    const means = { holdingCost: mean('holdingCost'), setupCost: mean('setupCost'), changeovers: mean('changeovers') };
    return { costs, figures: { rule, cost: meanOfSample(costs), ...means } };
  }).sort((a, b) => a.figures.cost.value - b.figures.cost.value);
  const rules = samples.map(({ costs, figures }) => ({
    ...figures,
    extraCost: meanDifference(costs, samples[0].costs),
  }));
  return { noise, runs, days, rules };
}
