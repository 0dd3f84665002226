import type { Review, StockComparison } from '../../src-core/jit/review';
import { areaOf, peakOf, type StockMeasure } from '../../src-core/jit/stock-curve';
import type { Schedule } from '../../src-core/schedule/schedule';
import type { StripFigure } from '../components/FigureStrip.vue';
import { formatPercent, formatQuantity, formatRounded } from '../format';

export const MEASURE_WORDS: Record<StockMeasure, { label: string; noun: string; about: string }> = {
  value: {
    label: 'Value',
    noun: 'stock value',
    about: 'Bought and made items at their Cost. A made item with none is worth its components.',
  },
  holding: {
    label: 'Holding cost a day',
    noun: 'holding cost a day',
    about: 'Made items at their Holding cost. The area under a line is that plan’s holding cost.',
  },
  units: {
    label: 'Units',
    noun: 'units in stock',
    about: 'Made items, counted. Give the items a Cost or a Holding cost to see money.',
  },
};

function beside(label: string, own: number, forward: number): StripFigure {
  const percent = forward > 0 ? Math.round(100 * (own / forward - 1)) : 0;
  const change =
    percent === 0 ? '' : `${formatPercent(Math.abs(percent) / 100)} ${percent < 0 ? 'less' : 'more'} than `;
  return { label, value: formatRounded(own), note: `${change}${formatRounded(forward)} planned forward` };
}

/** Over the same time for both plans. */
function meanOf({ own, forward }: StockComparison): [own: number, forward: number] {
  const seconds = Math.max(1, own.times.at(-1)!, forward.times.at(-1)!);
  return [areaOf(own) / seconds, areaOf(forward) / seconds];
}

export function figuresOf({ kpis }: Schedule, { forward, stock }: Review): StripFigure[] {
  const [{ measure, own, forward: forwardCurve }] = stock;
  const { noun } = MEASURE_WORDS[measure];
  return [
    {
      label: 'Late orders',
      value: formatQuantity(kpis.lateOrders),
      note: `the forward plan has ${forward.kpis.lateOrders ? formatQuantity(forward.kpis.lateOrders) : 'none'}`,
      tone: kpis.lateOrders > 0 ? 'bad' : 'good',
    },
    stock.some((each) => each.measure === 'holding')
      ? beside('Holding cost', kpis.holdingCost, forward.kpis.holdingCost)
      : { label: 'Holding cost', value: 'Not known', note: 'the made items need a Holding cost' },
    beside(`Mean ${noun}`, ...meanOf(stock[0])),
    beside(`Peak ${noun}`, peakOf(own), peakOf(forwardCurve)),
  ];
}
