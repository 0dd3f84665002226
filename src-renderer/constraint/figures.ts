import type { Analysis } from '../../src-core/dbr/analysis';
import { isHole } from '../../src-core/dbr/board';
import { busiestFirst, loadShare } from '../../src-core/dbr/load';
import type { StripFigure } from '../components/FigureStrip.vue';
import { counted, formatDue, formatHours, formatPercent, formatQuantity, numberFormat } from '../format';

const money = numberFormat({ maximumFractionDigits: 2 });

export const formatMoney = (value: number): string => money(Math.abs(value) < 1000 ? value : Math.round(value));
export const formatShare = (share: number): string => (share === Infinity ? 'closed' : formatPercent(share));

export function figuresOf(analysis: Analysis, countsSetups: boolean): StripFigure[] {
  const { origin, horizon, constraint, constraints, load, throughput, scheduledThroughput, board } = analysis;
  const busiest = load.find(({ resource }) => resource === constraint) ?? busiestFirst(load, countsSetups)[0];
  const loaded = `${formatShare(loadShare(busiest, countsSetups))} loaded until ${formatDue(origin + horizon)}`;
  const worth = constraints.toSorted((a, b) => b.hourWorth! - a.hourWorth!).at(0);
  const holes = board.lines.filter(({ status }) => isHole(status)).length;
  return [
    {
      label: constraints.length > 1 ? 'Constraints' : 'Constraint',
      value: constraints.map(({ resource }) => resource).join(', ') || 'The market',
      note: constraint !== null && constraints.length === 1 ? loaded : `${busiest.resource} is ${loaded}`,
    },
    {
      label: 'Throughput of the best mix',
      value: throughput === null ? 'Not known' : formatMoney(throughput),
      note: throughput === null ? 'the items need a Price' : `${formatMoney(scheduledThroughput!)} of it is scheduled`,
    },
    {
      label: `One more hour${worth ? ` on ${worth.resource}` : ''}`,
      value:
        worth && worth.hourWorth === null
          ? 'Not known'
          : worth?.hourWorth
            ? `+${formatMoney(worth.hourWorth)}`
            : 'Nothing',
      note: worth?.hourWorth === 0 || !worth ? 'there is time enough for the mix' : 'in throughput',
    },
    {
      label: 'Holes in the buffer',
      value: board.lines.length > 0 ? `${formatQuantity(holes)} of ${counted(board.lines.length, 'lot')}` : 'None',
      note:
        board.lines.length > 0 ? `with a buffer of ${formatHours(board.bufferMinutes)}` : 'there is no lot on a drum',
      tone: holes > 0 ? 'bad' : undefined,
    },
  ];
}
