// What every method yields. Plain JSON; times are whole seconds after `origin`.
import type { ChosenLots } from '../netting/lots';
import type { Aims, Goal, Method, PaperMethod } from './settings';

export interface ScheduledOrder {
  order: string;
  done: number;
  /** Its place, from 0, in the queue for stock and receipts. */
  stockTurn: number;
  /** Its jobs were split so that none runs for more seconds than this; null if only Max lot splits them. */
  jobLimit: number | null;
  /** It buys what a receipt would bring later than a purchase. */
  buysAhead: boolean;
  /** Where the method has chosen the sizes of its jobs. */
  lots?: ChosenLots[];
  /** In a just-in-time plan: the Due that it was planned for, if it had one. */
  due?: number;
}

/** One quantity of one item, made for one order. */
export interface Job {
  job: string;
  order: string;
  item: string;
  quantity: number;
  /** The steps of other jobs that draw its output. None: it goes to the order itself. */
  feeds: { job: string; step: number }[];
}

/** The setup runs from `setupStart` to `setupEnd`, the run from `start` to `end`; both pause in closed time. */
export interface Operation {
  job: string;
  step: number;
  machine: string;
  aid: string | null;
  /** Which one of the aid, from 0; null if there are enough for every machine. */
  aidUnit: number | null;
  setupStart: number;
  setupEnd: number;
  start: number;
  end: number;
  setupSeconds: number;
  runSeconds: number;
}

export interface Purchase {
  item: string;
  quantity: number;
  /** The order that it is bought for. */
  order: string;
  /** The last moment to place it: its lead time before it arrives. */
  orderBy: number;
  arrives: number;
}

export interface Kpis {
  makespanMinutes: number;
  lateOrders: number;
  weightedTardinessMinutes: number;
  setupMinutes: number;
  holdingCost: number;
  /** The mean time from an order's release to its completion. */
  meanFlowMinutes: number;
}

/** No plan can do better, if it splits no single unit; nor any job, where the settings forbid that. */
export interface Bounds {
  makespanMinutes: number;
  weightedTardinessMinutes: number;
}

/** What paces a plan by drum-buffer-rope. */
interface Pace {
  workCenters: string[];
  bufferMinutes: number;
}

/** One step of one item for one order, all its lots together. */
interface PeriodTask {
  order: string;
  item: string;
  step: number;
  workCenter: string;
  /** Periods count from 1. Its work lies from the start of `from` up to the start of `until`. */
  from: number;
  until: number;
}

/** What Park and Kim's methods plan before they schedule. */
export interface PeriodPlan {
  method: PaperMethod;
  periodHours: number;
  /** The holding cost if every task were held for all its periods. */
  cost: number;
  /** The share that method 0 has added to every load. */
  allowance: number;
  /** How often methods 1 and 2 have given a task one more period. */
  repairs: number;
  tasks: PeriodTask[];
}

export interface Schedule {
  /** The plan start, in wall-clock seconds since 1970. */
  origin: number;
  /** An allocation is not asked of the scheduler, but applied. */
  method: Method | 'allocation';
  goal: Goal;
  aims: Aims;
  drum?: Pace;
  /** Of a just-in-time plan. */
  safetyHours?: number;
  periodPlan?: PeriodPlan;
  /** In the order of the plant's. */
  orders: ScheduledOrder[];
  jobs: Job[];
  /** Job by job, and within a job in step order. */
  operations: Operation[];
  purchases: Purchase[];
  kpis: Kpis;
  bounds: Bounds;
}
