import { formatClock, formatDate } from '../format';

/** Without the weekday, where a line has three of them. */
export const formatBriefly = (moment: number): string => `${formatDate(moment)} ${formatClock(moment)}`;
