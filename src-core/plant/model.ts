// The plant as every method reads it. Times are whole seconds after the plan start.
import type { Calendar } from './calendar';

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
  stock: number;
  leadSeconds: number;
  holdingCost: number;
  /** Infinity: no limit. */
  maxLot: number;
  steps: Step[];
  /** With phantoms replaced by their components. */
  draws: Draw[];
  /** Earliest first. */
  receipts: Receipt[];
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
}
