// An allocation in a planner's words.
import { gapOf, type Allocation, type ItemAllocation } from '../../src-core/allocation/allocation';
import { shortMachinesOf } from '../../src-core/allocation/shortfall';
import { momentOfDay, newTooling } from '../../src-core/allocation/views';
import { sumOf } from '../../src-core/common/lists';
import type { AllocationState } from '../../src-main/service/api';
import { containing } from '../components/containing';
import type { StripFigure } from '../components/FigureStrip.vue';
import { formatMoney } from '../constraint/figures';
import { counted, formatDate, formatDay, formatPercent, formatQuantity, formatRounded, formatWeekday } from '../format';
import type { Heading } from '../load/cell';

export const dayName = (allocation: Allocation, day: number): string => formatDay(momentOfDay(allocation, day));

export const dayHeadings = (allocation: Allocation): Heading[] =>
  Array.from({ length: allocation.days }, (_, day) => {
    const moment = momentOfDay(allocation, day);
    return { name: String(day), title: formatWeekday(moment), note: formatDate(moment) };
  });

export function itemsMatching({ items }: Allocation, filter: string): ItemAllocation[] {
  const matches = containing(filter);
  return items.filter(({ item }) => matches(item));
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

function gapFigure(allocation: Allocation): StripFigure {
  const [gap, label] = [gapOf(allocation), 'Gap'];
  if (gap === 0) return { label, value: 'None', note: 'no allocation costs less', tone: 'good' };
  if (allocation.bound <= 0) return { label, value: 'Not known yet', note: 'how much a longer search could save' };
  const value = gap < 0.001 ? `Under ${formatPercent(0.001, 1)}` : formatPercent(gap, 1);
  return { label, value, note: `no allocation costs less than ${formatMoney(allocation.bound)}` };
}

export function figuresOf(allocation: Allocation): StripFigure[] {
  const { cost, items, days, exact } = allocation;
  const tooled = newTooling(allocation).length;
  const units = formatQuantity(sumOf(items, ({ demand }) => demand));
  return [
    {
      label: 'Cost',
      value: formatMoney(cost),
      note:
        cost > 0
          ? `for ${units} units by ${dayName(allocation, days - 1)}`
          : 'give the routings a Unit cost or a Tooling cost',
    },
    gapFigure(allocation),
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
