import { momentWriter } from '../../src-core/cycles/advice-words';
import { describeOverload, type Overload } from '../../src-core/cycles/overload';
import { CYCLE_LIMITS, type Noise, type Rule } from '../../src-core/cycles/settings';
import { NO_QUEUE, onCalendar, type Station } from '../../src-core/cycles/station';
import { localFormats } from '../../src-core/locale/local-formats';
import { DAY } from '../../src-core/plant/time';
import type { StripFigure } from '../components/FigureStrip.vue';
import { counted, formatDuration, formatFullDate, formatPercent, formatRounded, numberFormat } from '../format';
import type { Advised } from './views';

export const RULE_MEANINGS: Record<Rule, string> = {
  stay: 'Remains on an emptied item until another reaches its trigger, or the others could not all be reached in time.',
  dbl: 'Changes at once to the item that will reach its trigger first. Park’s dynamic buffer level rule.',
  'perkins-kumar': 'Changes to the item with the most units waiting. After Perkins and Kumar.',
  lin: 'Changes to the item that is furthest above a level set by changeover times alone. After Lin.',
};

export const NOISE_NAMES: Record<Noise, string> = {
  none: 'Evenly',
  uniform: 'Somewhat unevenly',
  exponential: 'At random',
};

const local = localFormats();
export const timesAfter = (origin: number): ReturnType<typeof momentWriter> => momentWriter(origin, local);
export const formatCost = numberFormat({ maximumSignificantDigits: 4 });
export const formatDays = (days: number): string =>
  days < 10 ? formatDuration(Math.round(days * DAY)) : `${formatRounded(days)} d`;

export function describeDaysLeft(station: Station, days: number): string {
  if (days <= 0) return days < 0 ? 'Already' : 'Now';
  return days < CYCLE_LIMITS.days
    ? timesAfter(station.origin)(onCalendar(station, days * DAY, 'start'))
    : 'No inflow in sight';
}

export const overloadMessage = (machine: string, overload: Overload): string =>
  describeOverload(machine, overload, {
    share: (share) => formatPercent(share, 1),
    number: formatRounded,
    day: formatFullDate,
  });

export function figuresOf({ station, advice: { targets, alpha, daysLeft } }: Advised): StripFigure[] {
  const overdue = daysLeft.filter((days, queue) => days < 0 && queue !== station.current).length;
  const stretch = Number.isFinite(alpha) ? `Cycles run up to ${formatPercent(alpha - 1)} over` : 'Some queue must wait';
  return [
    {
      label: 'Load',
      value: formatPercent(targets.load),
      note: `${formatPercent(1 - targets.load)} is free for changeovers`,
    },
    alpha > 1
      ? { label: 'Pace', value: 'Behind', note: stretch, tone: 'warning' }
      : { label: 'Pace', value: 'Keeping up', note: 'The rest can be reached in time', tone: 'good' },
    {
      label: 'Past their trigger',
      value: formatRounded(overdue),
      note:
        station.current === NO_QUEUE
          ? `Of ${counted(daysLeft.length, 'item')}`
          : `Of ${counted(daysLeft.length - 1, 'other item')}`,
      tone: overdue > 0 ? 'warning' : undefined,
    },
    { label: 'Ideal fixed cycles', value: formatCost(targets.bound), note: 'A day, for waiting and changeovers' },
  ];
}
