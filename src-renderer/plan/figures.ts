import { DAY, MINUTE } from '../../src-core/plant/time';
import type { Kpis } from '../../src-core/schedule/schedule';
import { formatDuration, formatHours, formatMoment, formatPercent, formatQuantity, formatRounded } from '../format';
import type { Plan, PlannedOrder } from './plan-index';

/** An order's or a machine's part in a figure. */
export interface Share {
  name: string;
  isOrder: boolean;
  amount: number;
  text: string;
}

export interface Figure {
  label: string;
  about: string;
  format(value: number): string;
  /** What the curve's axis counts in, as a multiple of the figure's own unit. */
  axis: { unit: string; size: number };
  sharesTitle?: string;
  shares?(plan: Plan): Share[];
}

const SHARES_SHOWN = 6;
const HOURS = { unit: ' h', size: 60 };
const DAYS = { unit: ' d', size: DAY / MINUTE };
const PLAIN = { unit: '', size: 1 };
const formatMinutes = (minutes: number): string => formatDuration(minutes * MINUTE);

function orderShares(
  orders: PlannedOrder[],
  amountOf: (order: PlannedOrder) => number,
  format: (amount: number) => string,
): Share[] {
  return orders
    .map((planned) => ({ name: planned.order.id, isOrder: true, amount: amountOf(planned) }))
    .sort((a, b) => b.amount - a.amount)
    .slice(0, SHARES_SHOWN)
    .map((share) => ({ ...share, text: format(share.amount) }));
}

/** The key figures, in the order in which they are shown. Less is better for all of them. */
export const FIGURES: Record<keyof Kpis, Figure> = {
  lateOrders: {
    label: 'Late orders',
    about: 'Orders that are done after their due date.',
    sharesTitle: 'The latest',
    format: formatQuantity,
    axis: PLAIN,
    shares: (plan) => orderShares(plan.lateOrders, ({ lateBy }) => lateBy, formatDuration),
  },
  weightedTardinessMinutes: {
    label: 'Weighted lateness',
    about: 'The hours that each order is late, times its weight, added up.',
    sharesTitle: 'The largest parts',
    format: formatHours,
    axis: HOURS,
    shares: (plan) =>
      orderShares(plan.lateOrders, ({ lateBy, order }) => (lateBy * order.weight) / MINUTE, formatHours),
  },
  setupMinutes: {
    label: 'Setup time',
    about: 'The working time that machines spend on setups and changeovers.',
    sharesTitle: 'The machines with the most',
    format: formatHours,
    axis: HOURS,
    shares: ({ plant, queues }) =>
      queues
        .map((queue, index) => {
          const amount = queue.reduce((sum, { operation }) => sum + operation.setupSeconds, 0) / MINUTE;
          return { name: plant.machines[index].id, isOrder: false, amount, text: formatHours(amount) };
        })
        .filter(({ amount }) => amount > 0)
        .sort((a, b) => b.amount - a.amount)
        .slice(0, SHARES_SHOWN),
  },
  makespanMinutes: {
    label: 'All done in',
    about: 'The time from the plan start until the last order is done.',
    sharesTitle: 'The last to finish',
    format: formatMinutes,
    axis: DAYS,
    shares: ({ orders, plant }) => orderShares(orders, ({ done }) => plant.origin + done, formatMoment),
  },
  meanFlowMinutes: {
    label: 'Mean lead time',
    about: 'The mean time from an order’s release until it is done.',
    sharesTitle: 'The longest',
    format: formatMinutes,
    axis: DAYS,
    shares: (plan) => orderShares(plan.orders, ({ done, order }) => Math.max(0, done - order.release), formatDuration),
  },
  holdingCost: {
    label: 'Holding cost',
    about: 'What it costs to keep stock until it is used, at each item’s Holding cost for a unit and a day.',
    format: formatRounded,
    axis: PLAIN,
  },
};

export const FIGURE_NAMES = Object.keys(FIGURES) as (keyof Kpis)[];

/** Rounded down, so that a figure is never said to have fallen by 100% while some of it is left. */
function percentOf(share: number): string {
  if (share < 0.001) return `<${formatPercent(0.001, 1)}`;
  return share < 0.01 ? formatPercent(share, 1) : formatPercent(Math.floor(100 * share + 1e-9) / 100);
}

/** How a figure has moved from an earlier plan's; null if it has not. */
export function changeOf(name: keyof Kpis, first: Kpis, now: Kpis): { better: boolean; text: string } | null {
  const difference = Math.abs(now[name] - first[name]);
  if (difference < 1e-6) return null;
  const size =
    name === 'lateOrders' || first[name] === 0 ? FIGURES[name].format(difference) : percentOf(difference / first[name]);
  const better = now[name] < first[name];
  return { better, text: `${better ? '↓' : '↑'} ${size}` };
}
