import type { Kpis } from '../../src-core/schedule/schedule';
import type { OrderRisk, Risk } from '../../src-core/simulation/risk';
import { culpritName } from '../../src-core/simulation/risk-grids';
import type { StripFigure } from '../components/FigureStrip.vue';
import { formatHours, formatQuantity, formatRounded } from '../format';
import { formatChance, rangeOf, SAFE } from './risk-words';

const isPlannedLate = ({ planned, due }: OrderRisk): boolean => due !== null && planned > due;
const isAtRisk = (order: OrderRisk): boolean => !isPlannedLate(order) && order.onTime.value < SAFE;

/** What the plan does not show comes first. */
const rankOf = (order: OrderRisk): number => (isAtRisk(order) ? 0 : isPlannedLate(order) ? 1 : 2);
export const byUrgency = (a: OrderRisk, b: OrderRisk): number =>
  rankOf(a) - rankOf(b) || a.onTime.value - b.onTime.value;

export function figuresOf(risk: Risk, planned: Kpis): StripFigure[] {
  const { lateOrders, plannedLateOrders, weightedTardinessMinutes, orders, culprits } = risk;
  const [atRisk, worst] = [orders.filter(isAtRisk).length, culprits.at(0)];
  const beside = (range: string, own: string): string => `${range && `${range} · `}the plan has ${own}`;
  return [
    {
      label: 'Late orders to expect',
      value: `${formatRounded(lateOrders.value)} of ${formatQuantity(orders.length)}`,
      note: beside(rangeOf(lateOrders), formatQuantity(plannedLateOrders)),
    },
    {
      label: 'Orders at risk',
      value: formatQuantity(atRisk),
      note: `planned on time, but less than ${formatChance(SAFE)} sure`,
      tone: atRisk > 0 ? 'warning' : undefined,
    },
    {
      label: 'Weighted lateness to expect',
      value: formatHours(weightedTardinessMinutes.value),
      note: beside(rangeOf(weightedTardinessMinutes, formatHours), formatHours(planned.weightedTardinessMinutes)),
    },
    {
      label: 'Most often the cause',
      value: worst ? culpritName(worst) : 'Nothing',
      note: worst ? `of ${formatChance(worst.share)} of late orders` : '',
    },
  ];
}
