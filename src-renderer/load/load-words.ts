import { busyShare, type Load, type PeriodUnit } from '../../src-core/insight/load';
import { MINUTE } from '../../src-core/plant/time';
import { formatDate, formatDay, formatHours } from '../format';

export const describeTime = (seconds: number): string => formatHours(seconds / MINUTE);

/** 100% is kept for what is truly full, and 0% for what is truly idle. */
export function describeShare(load: Load): string {
  const share = busyShare(load);
  return `${share > 0 && share < 1 ? Math.min(99, Math.max(1, Math.round(100 * share))) : Math.round(100 * share)}%`;
}

export const describeLoad = (load: Load): string =>
  load.open === 0
    ? 'closed'
    : `${describeShare(load)}: run ${describeTime(load.run)}, setup ${describeTime(load.setup)}, open ${describeTime(load.open)}`;

export const describePeriod = (from: number, unit: PeriodUnit): string =>
  unit === 'day' ? formatDay(from) : `Week of ${formatDate(from)}`;
