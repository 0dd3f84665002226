// How sure a plan is: what its simulated runs come to. Plain data; times are seconds after `origin`.
import type { Estimate } from './estimates';

export interface OrderRisk {
  order: string;
  /** Null: it has none. */
  due: number | null;
  planned: number;
  /** The share of the runs in which it is done by its due date. */
  onTime: Estimate;
  p50: Estimate;
  p90: Estimate;
  /** When it is done in at most 0%, 1%, … 100% of the runs. */
  percentiles: Int32Array;
  /** What most often makes it late. Null: it never is. */
  culprit: Culprit | null;
}

/** What adds most to an order's lateness in one run. With no machine, it is late or slow supplies. */
export interface Culprit {
  machine: string | null;
}

export interface CulpritShare extends Culprit {
  /** How many orders it makes late in a run. */
  lateOrders: Estimate;
  /** Of all the late orders of all runs. */
  share: number;
}

/** Shares and the queue's length are of the machine's working time until the last operation of a run ends. */
export interface MachineRisk {
  machine: string;
  /** In setups and runs. */
  utilisation: Estimate;
  /** In repairs. */
  down: Estimate;
  /** How many jobs wait for it, on average. */
  queue: Estimate;
  /** The working time for which a job waits for it, on average. */
  waitSeconds: Estimate;
}

export interface Risk {
  origin: number;
  runs: number;
  seed: number;
  /** False if nothing varies, so that one run stands for all. */
  varies: boolean;
  plannedLateOrders: number;
  lateOrders: Estimate;
  weightedTardinessMinutes: Estimate;
  /** In the order of the plant's. */
  orders: OrderRisk[];
  machines: MachineRisk[];
  /** The most frequent first. */
  culprits: CulpritShare[];
  /** By run, to compare plans pair by pair. */
  samples: Record<'lateOrders' | 'weightedTardinessMinutes', Float64Array>;
}

export interface RiskSettings {
  runs: number;
  seed: number;
}

export const DEFAULT_RISK_SETTINGS: RiskSettings = { runs: 1000, seed: 1 };
