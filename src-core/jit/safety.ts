// The safety time: how long before its Due a just-in-time order is to be done.
import { HORIZON, HOUR } from '../plant/time';

export const safetySeconds = (safetyHours: number): number => Math.round(safetyHours * HOUR);

/** Until when an order's work may be held back. One with no Due is not held at all. */
export const wantedBy = (due: number, safetyHours: number): number =>
  due === Infinity ? 0 : Math.max(0, Math.min(HORIZON, due - safetySeconds(safetyHours)));
