// Answers enquiries on one plan. Asking changes nothing.
import { Closures } from '../explanation/closures';
import { Explainer } from '../explanation/explainer';
import { buildPlant } from '../plant/build-plant';
import type { Plant } from '../plant/model';
import { InputError } from '../plant/problems';
import type { PlantTables } from '../plant/tables';
import { DAY, HORIZON, HOUR } from '../plant/time';
import { requireWorkingTime } from '../schedule/horizon';
import type { Schedule } from '../schedule/schedule';
import { buildCatalogue, type Catalogue } from '../shop/catalogue';
import { ranked } from '../simulation/estimates';
import { FactorMemory } from '../simulation/factor-memory';
import { Simulator, simulatorOf } from '../simulation/simulator';
import { Variation } from '../simulation/variation';
import type { Desk } from '../steering/issuing';
import { CONFIDENCES, PLACEMENTS, type Enquiry, type Offer, type OfferRisk, type Quote, type Timing } from './quote';
import { itemAskedFor, withoutNewRow, withStockReserved } from './reserving';
import { trialOf, type Trial } from './trial';

/** The most runs, and the most operations of a plan that gets them. Larger plans get fewer, so that a quote stays quick. */
const RUNS_BY_SIZE = [
  { operations: 3_000, runs: 299 },
  { operations: 5_000, runs: 149 },
  { operations: 10_000, runs: 59 },
];
/** The date is never one of the last runs but this many, so that no single run decides it. */
const RUNS_BEYOND = 3;
/** Later orders will fill gaps in which the plan could have caught up, so a date allows for that share of them. */
const GAPS_TAKEN = 1 / 3;
/** A wanted date that is further off than this gets a Release in whole days, and a nearer one in whole hours. */
const NEAR = 7 * DAY;

/** With K runs, a fresh one ends by the ⌈c·(K + 1)⌉-th of them with a chance of at least c. */
function runsFor(operations: number, confidence: number): number {
  const least = Math.max(29, Math.ceil(RUNS_BEYOND / (1 - confidence) - 1e-6) - 1);
  return Math.max(least, RUNS_BY_SIZE.find((size) => operations <= size.operations)?.runs ?? 0);
}

const dateAt = (confidence: number, sorted: Int32Array, planned: number): number =>
  Math.max(planned, ranked(sorted, confidence * (sorted.length + 1)));

export class Quoter {
  private readonly tables: PlantTables;
  private readonly plant: Plant;
  private readonly catalogue: Catalogue;
  private readonly closures: Closures;
  private readonly schedule: Schedule;
  private readonly variation: Variation;
  private readonly factors = new FactorMemory();

  constructor(desk: Desk) {
    [this.tables, this.schedule] = [withStockReserved(desk), desk.schedule];
    this.plant = buildPlant(this.tables, desk.today);
    this.catalogue = buildCatalogue(this.plant);
    this.closures = new Closures(this.tables, this.plant.origin);
    this.variation = new Variation(this.tables);
  }

  /** Throws an InputError that says why, if the order cannot be planned. */
  quote(enquiry: Enquiry): Quote {
    return withoutNewRow(this.plant.orders.length, () => {
      const trial = this.trial(enquiry, null);
      // The gaps come last, so that theirs is the plan in hand.
      const [front, slack, gaps] = PLACEMENTS.toReversed().map((placement) => trial.place(placement));
      const sooner = [slack, front].filter(
        (offer) => offer.done < Math.min(gaps.done, offer === front ? slack.done : Infinity),
      );
      const planned = trial.refitter.toSchedule(this.schedule.bounds);
      const { order, plant, refitter } = trial;
      const completions = this.completions(trial, enquiry);
      const { netting, shop } = refitter.workload;
      return {
        origin: plant.origin,
        enquiry,
        order: order.id,
        promise: gaps.done,
        confident: dateAt(enquiry.confidence, completions, gaps.done),
        runs: completions.length > 1 ? completions.length : 0,
        offers: [gaps, ...sooner],
        timing: enquiry.wanted === null ? null : this.timing(enquiry, enquiry.wanted, gaps, completions),
        limits: new Explainer(plant, planned, this.tables, netting, this.closures).explain(order).shares,
        jobs: netting[order.index].jobs.length,
        operations: shop.size - shop.opFirst[order.index],
      };
    });
  }

  /** For each of a quote's offers, as it would be accepted. It runs whole plans, with the order and without it. */
  risksOf(quote: Quote): OfferRisk[] {
    const work = this.weigh(quote);
    for (;;) {
      const { done, value } = work.next();
      if (done) return value;
    }
  }

  /** As `risksOf`, with a pause after each run, at which a caller may give up. */
  *weigh({ enquiry, offers, timing, confident }: Quote): Generator<void, OfferRisk[]> {
    const { orders } = this.plant;
    const runs = runsFor(this.schedule.operations.length, enquiry.confidence);
    function* chancesIn(simulator: Simulator): Generator<void, Float64Array> {
      const [count, hits] = [simulator.varies ? runs : 1, new Float64Array(orders.length)];
      for (let run = 0; run < count; run++) {
        yield simulator.run(enquiry.seed, run);
        const done = simulator.kernel.ints('done');
        for (const { index, due } of orders) if (done[index] <= due) hits[index]++;
      }
      simulator.end();
      return hits.map((each) => each / count);
    }
    const before = yield* chancesIn(simulatorOf(this.plant, this.schedule, this.variation));
    const risks: OfferRisk[] = [];
    for (const { placement } of offers) {
      const trial = this.trial(enquiry, placement === 'gaps' ? (timing?.release ?? null) : null);
      const { done } = trial.place(placement);
      const after = yield* chancesIn(new Simulator(trial.refitter.workload, this.variation));
      const endangered = orders
        .map(({ id, index }) => ({ order: id, before: before[index], after: after[index] }))
        .filter((chance) => chance.after < chance.before)
        .sort((a, b) => a.after - a.before - (b.after - b.before));
      const sure =
        placement === 'gaps' ? confident : dateAt(enquiry.confidence, this.completions(trial, enquiry), done);
      risks.push({ placement, confident: sure, endangered });
    }
    return risks;
  }

  private trial({ item, quantity, confidence }: Enquiry, release: number | null): Trial {
    const { orders } = this.plant;
    if (!(confidence >= CONFIDENCES.least && confidence <= CONFIDENCES.most))
      throw new InputError(`The confidence must be from ${100 * CONFIDENCES.least}% to ${100 * CONFIDENCES.most}%.`);
    let id = 'New';
    while (orders.some((order) => order.id === id)) id += '+';
    const order = {
      index: orders.length,
      id,
      item: itemAskedFor(this.plant, item, quantity),
      quantity,
      due: Infinity,
      release: release ?? 0,
      weight: 1,
      customer: null,
      issued: [],
    };
    return trialOf({ ...this.catalogue, plant: { ...this.plant, orders: [...orders, order] } }, this.schedule);
  }

  /** Of the order in the trial's plan in hand, sorted. If nothing varies, there is only one. */
  private completions({ refitter: { workload }, order }: Trial, { confidence, seed }: Enquiry): Int32Array {
    requireWorkingTime(workload);
    const simulator = new Simulator(workload, this.variation, GAPS_TAKEN, this.factors);
    const runs = new Int32Array(simulator.varies ? runsFor(workload.shop.size, confidence) : 1);
    const completions = runs.map((_, run) => simulator.completion(seed, run, order.index));
    simulator.end();
    return completions.sort();
  }

  /** Halves the range of releases. Completion need not grow with them, so only one that has been tried is given. */
  private timing(enquiry: Enquiry, wanted: number, unheld: Offer, completionsUnheld: Int32Array): Timing {
    const timingOf = (release: number | null, offer: Offer, completions: Int32Array): Timing | null => {
      if (release !== null && dateAt(enquiry.confidence, completions, offer.done) > wanted) return null;
      const chance = completions.filter((time) => time <= wanted).length / completions.length;
      return { wanted, chance, release, offer };
    };
    let best = timingOf(null, unheld, completionsUnheld)!;
    if (unheld.start === null || dateAt(enquiry.confidence, completionsUnheld, unheld.done) > wanted) return best;
    const [{ origin }, grain] = [this.plant, wanted > NEAR ? DAY : HOUR];
    const grainsTo = (time: number): number => Math.floor((origin + time) / grain);
    let [meets, misses] = [grainsTo(unheld.start), grainsTo(Math.min(HORIZON / 2, wanted)) + 1];
    while (misses - meets > 1) {
      const middle = Math.floor((meets + misses) / 2);
      const trial = this.trial(enquiry, middle * grain - origin);
      const offer = trial.place('gaps');
      const timing = offer.done <= wanted && timingOf(trial.order.release, offer, this.completions(trial, enquiry));
      if (timing) [best, meets] = [timing, middle];
      else misses = middle;
    }
    return best;
  }
}
