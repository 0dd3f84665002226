import type { Machine } from '../../src-core/plant/model';
import type { PlannedOperation, PlannedOrder } from '../plan/plan-index';

/** What the chart's menu was opened on. */
export interface Subject {
  operation: PlannedOperation | null;
  order: PlannedOrder | null;
  machine: Machine | null;
  time: number;
  /** In the window. */
  left: number;
  top: number;
}
