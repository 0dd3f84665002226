// The risks of several plans, line by line. Differences count from the first.
import { hundredths } from '../../src-core/reports/plan-grids';
import { meanDifference, type Estimate } from '../../src-core/simulation/estimates';
import type { Risk } from '../../src-core/simulation/risk';
import { culpritName } from '../../src-core/simulation/risk-grids';
import { formatHours, formatMoment, formatQuantity } from '../format';
import { signed } from '../what-if/wording';
import { formatChance, rangeOf } from './risk-words';

interface ComparedCell {
  text: string;
  note: string;
  tone?: 'good' | 'bad';
}

export interface ComparedLine {
  label: string;
  cells: ComparedCell[];
}

/** An order is listed if its chance differs by this much between two plans. */
const WORTH_LISTING = 0.05;

const FIGURES = [
  { name: 'lateOrders', label: 'Late orders to expect', write: (count: number) => formatQuantity(hundredths(count)) },
  { name: 'weightedTardinessMinutes', label: 'Weighted lateness to expect', write: formatHours },
] as const;

function verdictOn(difference: Estimate, write: (value: number) => string): Omit<ComparedCell, 'text'> {
  const { value, low, high } = difference;
  if (low === 0 && high === 0) return { note: 'the same' };
  const note = signed(value, write) + (high > low ? ` ± ${write(high - value)}` : '');
  return low <= 0 && high >= 0 ? { note: `${note}: may be luck` } : { note, tone: value < 0 ? 'good' : 'bad' };
}

export function figureLines(risks: Risk[]): ComparedLine[] {
  const figures = FIGURES.map(({ name, label, write }) => ({
    label,
    cells: risks.map((risk, at) => ({
      text: write(risk[name].value),
      ...(at === 0
        ? { note: rangeOf(risk[name], write) }
        : verdictOn(meanDifference(risk.samples[name], risks[0].samples[name]), write)),
    })),
  }));
  const causes = risks.map(({ culprits: [worst] }) =>
    worst
      ? { text: culpritName(worst), note: `of ${formatChance(worst.share)} of late orders` }
      : { text: 'Nothing', note: '' },
  );
  return [...figures, { label: 'Most often the cause', cells: causes }];
}

/** The greatest difference first. An order that only some plans have comes before all. */
export function orderLines(risks: Risk[]): ComparedLine[] {
  const byOrder = risks.map(({ orders }) => new Map(orders.map((order) => [order.order, order])));
  const lines = [...new Set(byOrder.flatMap((orders) => [...orders.keys()]))].map((label) => {
    const own = byOrder.map((orders) => orders.get(label));
    const gains = own.map((order) => (order && own[0] ? order.onTime.value - own[0].onTime.value : 0));
    const cells = own.map((order, at): ComparedCell => {
      if (!order) return { text: '', note: 'Not there' };
      const p90 = `P90 ${formatMoment(risks[at].origin + order.p90.value)}`;
      const cell = { text: formatChance(order.onTime.value), note: p90 };
      if (Math.abs(gains[at]) < WORTH_LISTING) return cell;
      const points = signed(100 * gains[at], (size) => `${Math.round(size)} points`);
      return { ...cell, note: `${points} · ${p90}`, tone: gains[at] > 0 ? 'good' : 'bad' };
    });
    return { label, cells, spread: own.includes(undefined) ? 2 : Math.max(...gains.map(Math.abs)) };
  });
  return lines.filter(({ spread }) => spread >= WORTH_LISTING).sort((a, b) => b.spread - a.spread);
}
