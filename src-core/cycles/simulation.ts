// A machine that is run by one rule, unit by unit.
import { sumOf } from '../common/lists';
import { DAY } from '../plant/time';
import { forecastAt, isOverload, loadOf } from './forecast';
import { CHOOSERS, type Choose } from './rules';
import type { Noise, Rule } from './settings';
import { NO_QUEUE, type Queue, type Station } from './station';
import { Supply } from './supply';

export interface Trial {
  rule: Rule;
  days: number;
  noise: Noise;
  seed: number;
}

/** The costs are those of a day. */
export interface Costs {
  cost: number;
  holdingCost: number;
  setupCost: number;
  changeovers: number;
}

/** Its owner calls `empty`, `stay` and `changeOver` in turn. The station must keep up at its start. */
export class Simulation {
  current: number;
  /** What the rule goes by. */
  forecast: number[];
  /** The units whose processing has begun. */
  processed = 0;
  readonly waiting: Float64Array;
  readonly end: number;
  /** Not rounded, so that units of less than a second add up. */
  private clock = 0;
  private forecastDay = 0;
  private choose: Choose;
  private readonly queues: Queue[];
  private readonly supplies: Supply[];
  private readonly nextArrivals: Float64Array;
  /** The unit-seconds of waiting by the end, if nothing more arrived or were processed. */
  private readonly waited: Float64Array;
  private setupCost = 0;
  private changeovers = 0;

  constructor(
    { queues, current }: Station,
    private readonly trial: Trial,
  ) {
    [this.queues, this.current, this.end] = [queues, current, Math.round(trial.days * DAY)];
    this.forecast = forecastAt(queues, 0);
    this.choose = CHOOSERS[trial.rule](queues, this.forecast);
    this.waiting = Float64Array.from(queues, ({ waiting }) => Math.ceil(waiting));
    this.waited = this.waiting.map((units) => units * this.end);
    this.supplies = queues.map(({ rates }, stream) => new Supply(rates, trial.noise, trial.seed, stream));
    this.nextArrivals = Float64Array.from(this.supplies, (supply) => supply.next());
  }

  get time(): number {
    return Math.min(this.end, Math.round(this.clock));
  }

  /** Lets in all that has arrived by now, and returns when the next unit comes. */
  admitAll(): number {
    const { nextArrivals, time } = this;
    let next = Infinity;
    for (let queue = 0; queue < nextArrivals.length; queue++) {
      if (nextArrivals[queue] <= time) this.admit(queue, time);
      if (nextArrivals[queue] < next) next = nextArrivals[queue];
    }
    return next;
  }

  /** Runs the current item until none of it waits. */
  empty(): void {
    const { current, waiting, waited, end } = this;
    if (current === NO_QUEUE) return;
    const unitSeconds = DAY / this.queues[current].capacity;
    for (let time = this.time; time < end; time = this.time) {
      this.admit(current, time);
      if (waiting[current] === 0) return;
      waiting[current]--;
      waited[current] -= end - time;
      this.processed++;
      this.clock += unitSeconds;
    }
  }

  /** Keeps the setup and runs its units as they come, until the rule names another queue. NO_QUEUE: time is up. */
  stay(): number {
    for (;;) {
      const nextArrival = this.admitAll();
      if (this.time >= this.end) return NO_QUEUE;
      this.renewForecast();
      const chosen = this.choose(this.waiting, this.current);
      if (chosen !== NO_QUEUE && chosen !== this.current) return chosen;
      // With no arrival to wake the rule, what is left of an item that has stopped coming would wait for ever.
      this.clock = nextArrival < Infinity ? nextArrival : this.nextChance();
      this.empty();
    }
  }

  changeOver(queue: number): void {
    this.current = queue;
    this.clock += this.queues[queue].changeoverDays * DAY;
    this.setupCost += this.queues[queue].setupCost;
    this.changeovers++;
  }

  /** Once time is up. */
  costs(): Costs {
    const held = sumOf(this.queues, ({ holdingCost }, queue) => holdingCost * this.waited[queue]);
    const [holdingCost, setupCost] = [held / DAY / this.trial.days, this.setupCost / this.trial.days];
    return { cost: holdingCost + setupCost, holdingCost, setupCost, changeovers: this.changeovers };
  }

  private nextChance(): number {
    return this.waiting.some((units) => units > 0) ? (Math.floor(this.time / DAY) + 1) * DAY : Infinity;
  }

  private admit(queue: number, time: number): void {
    const { nextArrivals } = this;
    for (; nextArrivals[queue] <= time; nextArrivals[queue] = this.supplies[queue].next()) {
      this.waiting[queue]++;
      this.waited[queue] += this.end - nextArrivals[queue];
    }
  }

  /** At a day's first decision. While the machine cannot keep up, the last targets stand. */
  private renewForecast(): void {
    const day = this.time / DAY;
    if (Math.floor(day) === this.forecastDay) return;
    this.forecastDay = Math.floor(day);
    const forecast = forecastAt(this.queues, day);
    if (forecast.every((rate, queue) => rate === this.forecast[queue])) return;
    if (isOverload(loadOf(this.queues, forecast))) return;
    this.forecast = forecast;
    this.choose = CHOOSERS[this.trial.rule](this.queues, forecast);
  }
}

export function simulate(station: Station, trial: Trial): Costs {
  const simulation = new Simulation(station, trial);
  for (;;) {
    simulation.empty();
    const next = simulation.stay();
    if (next === NO_QUEUE) return simulation.costs();
    simulation.changeOver(next);
  }
}
