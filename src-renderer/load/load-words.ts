import { clamp } from '@vueuse/core';
import { busyShare, type Load, type LoadGrouping, type PeriodUnit } from '../../src-core/insight/load';
import { MINUTE } from '../../src-core/plant/time';
import { formatDate, formatDay, formatHours, formatPercent } from '../format';

export const GROUPINGS: { value: LoadGrouping; label: string }[] = [
  { value: 'machine', label: 'Machines' },
  { value: 'work-center', label: 'Work centers' },
];

export const describeTime = (seconds: number): string => formatHours(seconds / MINUTE);

/** 100% is kept for what is truly full, and 0% for what is truly idle. */
export function describeShare(load: Load): string {
  const share = busyShare(load);
  return formatPercent(share > 0 && share < 1 ? clamp(share, 0.01, 0.99) : share);
}

export const describeLoad = (load: Load): string =>
  load.open === 0
    ? 'closed'
    : `${describeShare(load)}, run ${describeTime(load.run)}, setup ${describeTime(load.setup)}, open ${describeTime(load.open)}`;

export const describePeriod = (from: number, unit: PeriodUnit): string =>
  unit === 'day' ? formatDay(from) : `Week of ${formatDate(from)}`;
