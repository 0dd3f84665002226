// The plant as every method reads it. Times are whole seconds after the plan start.
import type { Calendar } from './calendar';
import type { PairRule } from './tables';

export interface Machine {
  index: number;
  id: string;
  /** Its own code if it is in no work center. */
  workCenter: string;
  family: string | null;
  /** Machines with the same working time share one. */
  calendar: Calendar;
  /** Its own changeover rows and then its work center's: seconds by From and To family. */
  changeovers: Map<string, Map<string, number>>[];
}

export interface Aid {
  index: number;
  id: string;
  count: number;
}

/** One way to run a step. */
export interface Option {
  machine: Machine;
  setupSeconds: number;
  runMinutes: number;
  fixedMinutes: number;
  waitSeconds: number;
  /** Infinity: the whole job moves at once. */
  transferLot: number;
  aid: Aid | null;
  unitCost: number;
  toolingCost: number;
}

export interface Step {
  /** Its place among all the steps of the plant. */
  index: number;
  item: Item;
  number: number;
  options: Option[];
}

/** What one unit of an item takes of a component, scrap included. */
export interface Draw {
  item: Item;
  quantity: number;
  /** The position, among the parent's steps, of the step that draws it. */
  stepPosition: number;
}

export interface Receipt {
  time: number;
  quantity: number;
}

export interface Item {
  index: number;
  id: string;
  kind: 'made' | 'bought' | 'phantom';
  family: string;
  /** With all that has been reported: less what begun steps drew, plus what finished jobs made. */
  stock: number;
  leadSeconds: number;
  /** Null: it is blank. */
  price: number | null;
  cost: number | null;
  holdingCost: number;
  /** Infinity: no limit. */
  maxLot: number;
  /** Infinity: no limit. */
  daysEarly: number;
  steps: Step[];
  /** With phantoms replaced by their components. */
  draws: Draw[];
  /** Earliest first. */
  receipts: Receipt[];
  /** For its allocation, by machine or work center. */
  pairRules: Map<string, PairRule>;
}

/** A step that has begun. It needs no setup. */
export interface Running {
  stepPosition: number;
  /** Null: it is not known. */
  machine: Machine | null;
  /** What is left to do. */
  quantity: number;
  /** What has already gone into its fixed time and into the unit in hand. Below 0: the rest of its setup. */
  spentSeconds: number;
}

export interface StepProgress {
  state: 'waiting' | 'running' | 'finished';
  /** What it handles in all, scrap included. */
  input: number;
  /** What is left to do. */
  left: number;
}

/** A job with a settled number, and how far it has come. */
export interface IssuedJob {
  name: string;
  /** It may be gone. */
  order: string;
  item: Item;
  /** Only an unstarted job may change its quantity. */
  state: 'unstarted' | 'begun' | 'finished';
  /** What it yields, after the scrap so far. */
  quantity: number;
  /** The part of that which is counted in its item's stock, or has been drawn from there. */
  handedOver: number;
  steps: StepProgress[];
  /** How many of its steps, from the first, have drawn their components. */
  stepsDrawn: number;
  /** Its item, or a copy with only the steps and the draws that are left. */
  remaining: Item;
  /** Among the remaining steps. */
  running: Running[];
  /** When the Wait min of its last finished step is over. */
  readyAt: number;
}

/** What begun steps have drawn of an item beyond its stock. */
export interface Overdraft {
  fromReceipts: number;
  /** Of a bought item, it is taken as bought. */
  unexplained: number;
}

export interface Order {
  index: number;
  id: string;
  item: Item;
  quantity: number;
  /** Infinity: never late. */
  due: number;
  release: number;
  weight: number;
  customer: string | null;
  /** In the order of the issued table, without dropped jobs. */
  issued: IssuedJob[];
}

/** The planner's wish for one operation. It is held as written: the job or the machine may be gone. */
export interface Pin {
  job: string;
  step: number;
  machine: string;
  start: number;
}

export interface Plant {
  /** The plan start, in wall-clock seconds since 1970. */
  origin: number;
  machines: Machine[];
  aids: Aid[];
  items: Item[];
  steps: Step[];
  orders: Order[];
  /** By job number. */
  pins: Map<string, Pin[]>;
  /** Every job number that has been given out. A new job gets none of them. */
  jobNumbers: Set<string>;
  /** By job number, without jobs that were dropped or delivered. */
  issued: Map<string, IssuedJob>;
  overdrafts: Map<Item, Overdraft>;
}
