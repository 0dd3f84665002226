// What drum-buffer-rope finds. Plain JSON; times are whole seconds after `origin`, and minutes are working minutes.
import type { Operation } from '../schedule/schedule';

export interface CenterLoad {
  /** A work center, or a machine that is in none. */
  resource: string;
  machines: number;
  /** For the whole demand, as if there were no stock. */
  minutes: number;
  /** After stock, receipts and reported progress. */
  netMinutes: number;
  /** One Setup min for each job of the net load. */
  setupMinutes: number;
  available: number;
}

export interface MixLine {
  item: string;
  demand: number;
  /** What the most profitable mix makes. */
  quantity: number;
  /** What is left of that once the drum has to fit into the horizon. */
  scheduled: number;
  /** Of one unit. Null: it has no Price. */
  margin: number | null;
  /** Of one unit, on the drum. */
  constraintMinutes: number;
  /** Null also for a product that takes no time on the drum. */
  marginPerMinute: number | null;
}

/** From the calmest to the most urgent. */
export const BUFFER_STATUSES = ['arrived', 'green', 'yellow', 'red', 'black'] as const;
export type BufferStatus = (typeof BUFFER_STATUSES)[number];

/** Where the last of a lot's material is now. */
export interface HoldUp {
  item: string;
  /** The step that is next, and its machine or work center. Null: a delivery or the order's Release is awaited. */
  step: number | null;
  resource: string | null;
  /** Null: no plan has numbered it. */
  job: string | null;
}

export interface BufferLine {
  job: string | null;
  item: string;
  step: number;
  order: string;
  quantity: number;
  machine: string;
  setupStart: number;
  status: BufferStatus;
  /** How long before its setup its material can be there. Null: it has arrived. */
  slackMinutes: number | null;
  holdUp: HoldUp | null;
}

export interface HoleCause {
  /** Null: deliveries and Release dates. */
  resource: string | null;
  /** Lots that are yellow, red or black because their material is there. */
  holes: number;
}

interface Board {
  /** When the plan that it holds the plant to was published. Null: it is the drum of this analysis. */
  published: string | null;
  bufferMinutes: number;
  /** In the order in which they start. */
  lines: BufferLine[];
  /** The worst first. */
  causes: HoleCause[];
}

export type LotTimes = Pick<Operation, 'setupStart' | 'setupEnd' | 'start' | 'end' | 'setupSeconds' | 'runSeconds'>;

export interface DrumLine extends BufferLine, LotTimes {
  endMinute: number;
  /** When its material is due: the buffer before its setup, or the start if that is later. */
  materialDue: number;
}

export interface Release {
  item: string;
  order: string;
  quantity: number;
  /** Below 0: that long before the start. */
  minute: number;
  at: number;
  late: boolean;
}

export interface MaterialRelease extends Release {
  /** Its Lead days before `at`, or the start if that is later. */
  orderBy: number;
}

export interface JobRelease extends Release {
  resource: string;
}

export interface OrderLine {
  order: string;
  item: string;
  quantity: number;
  scheduled: number;
  /** Null: it has no Due. */
  due: number | null;
  /** When the last of what is scheduled is through, if nothing queues off the drum. Null: nothing is scheduled. */
  ships: number | null;
  /** From its first release until then. */
  leadMinutes: number | null;
}

export interface DayScore {
  resource: string;
  day: string;
  operations: number;
  /** 100: every operation ended just when it was planned to. */
  score: number;
}

export interface Notice {
  /** The part of the analysis that it is about. */
  about: 'load' | 'mix' | 'drum' | 'releases';
  isWarning: boolean;
  message: string;
}

export interface Analysis {
  /** The plan start or, if that is later, the latest report. In wall-clock seconds since 1970. */
  origin: number;
  horizon: number;
  /** The busiest of `constraints`. Null: the market is the constraint. */
  constraint: string | null;
  /** The work centers of the drum, each with the throughput that one more hour there would bring. */
  constraints: { resource: string; hourWorth: number | null }[];
  bufferMinutes: number;
  /** Null: an ordered item has no Price. */
  throughput: number | null;
  scheduledThroughput: number | null;
  /** Of the drum's worst lot, against its Due less the buffer and the steps that follow. */
  maxTardinessMinutes: number;
  /** In the order of the machines table. */
  load: CenterLoad[];
  mix: MixLine[];
  /** In the order in which they start. */
  drum: DrumLine[];
  /** What has to be bought, and the jobs that wait for no other. The earliest first. */
  releases: MaterialRelease[];
  jobReleases: JobRelease[];
  orders: OrderLine[];
  board: Board;
  scores: DayScore[];
  notices: Notice[];
}
