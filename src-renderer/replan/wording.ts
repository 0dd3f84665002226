import { DAY } from '../../src-core/plant/time';
import { formatClock, formatDate, formatFullDate } from '../format';

const HALF_A_YEAR = 182 * DAY;

/** Without the weekday, where a line has three of them. Far from the plan start, the year matters more than the hour. */
export const formatBriefly = (moment: number, origin: number): string =>
  Math.abs(moment - origin) > HALF_A_YEAR ? formatFullDate(moment) : `${formatDate(moment)} ${formatClock(moment)}`;
