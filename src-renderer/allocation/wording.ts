// An allocation in a planner's words.
import { gapOf, type Allocation, type ItemAllocation } from '../../src-core/allocation/allocation';
import { shortMachinesOf } from '../../src-core/allocation/shortfall';
import { momentOfDay, newTooling } from '../../src-core/allocation/views';
import { sumOf } from '../../src-core/netting/lots';
import type { AllocationState } from '../../src-main/service/api';
import type { StripFigure } from '../components/FigureStrip.vue';
import { formatMoney } from '../constraint/figures';
import { counted, formatDate, formatDay, formatQuantity, formatRounded, formatWeekday } from '../format';
import type { Heading } from './cell';

export const formatPercent = (share: number): string => `${formatRounded(100 * share)}%`;

export const dayName = (allocation: Allocation, day: number): string => formatDay(momentOfDay(allocation, day));

export const dayHeadings = (allocation: Allocation): Heading[] =>
  Array.from({ length: allocation.days }, (_, day) => {
    const moment = momentOfDay(allocation, day);
    return { name: String(day), title: formatDate(moment), note: formatWeekday(moment) };
  });

export function itemsMatching({ items }: Allocation, filter: string): ItemAllocation[] {
  const wanted = filter.trim().toLowerCase();
  return items.filter(({ item }) => item.toLowerCase().includes(wanted));
}

function shortfallFigure({ whole: { shortfall } }: Allocation): StripFigure {
  if (shortfall.length === 0) return { label: 'Shortfall', value: 'None', note: 'every order fits', tone: 'good' };
  const units = counted(
    sumOf(shortfall, ({ quantity }) => quantity),
    'unit',
  );
  const machines = [...new Set(shortfall.flatMap(shortMachinesOf))];
  const note = machines.length > 0 ? `${units}, on ${machines.join(', ')}` : units;
  return { label: 'Shortfall', value: counted(shortfall.length, 'order'), note, tone: 'bad' };
}

export function figuresOf(allocation: Allocation): StripFigure[] {
  const { cost, bound, items, days, exact } = allocation;
  const [gap, tooled] = [gapOf(allocation), newTooling(allocation).length];
  const units = formatQuantity(sumOf(items, ({ demand }) => demand));
  return [
    { label: 'Cost', value: formatMoney(cost), note: `for ${units} units by ${dayName(allocation, days - 1)}` },
    {
      label: 'Gap',
      value: gap === 0 ? 'None' : gap < 0.001 ? 'Under 0.1%' : formatPercent(gap),
      note: `no allocation costs less${gap === 0 ? '' : ` than ${formatMoney(bound)}`}`,
      tone: gap === 0 ? 'good' : undefined,
    },
    {
      label: 'New tooling',
      value: tooled > 0 ? counted(tooled, 'pair') : 'None',
      note: tooled > 0 ? `for ${formatMoney(exact.costs.tooling)}` : 'the machines are tooled for what they make',
    },
    shortfallFigure(allocation),
  ];
}

export function describeSearch({ activity, ending, seconds }: AllocationState): string {
  if (activity) return activity === 'trying' ? 'Trying more days early…' : 'Looking for a cheaper allocation…';
  const after = `after ${formatRounded(seconds)} s`;
  if (ending === 'optimal') return `Ended ${after}: this is the cheapest.`;
  return ending === 'stopped' ? `Stopped ${after}. The best is kept.` : `Reached the time limit ${after}.`;
}
