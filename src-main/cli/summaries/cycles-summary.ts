import { describeAdvice } from '../../../src-core/cycles/advice-words';
import { stamp, toMinute } from '../../../src-core/plant/time';
import type { Control } from '../../service/commands/cycles';
import { gridText } from '../grid-text';
import { aligned, counted, figure, percent } from '../output';

const cost = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 5 });

export function cyclesSummary({ station, advice, costs, comparison, grids }: Control): string {
  const when = (time: number): string => toMinute(stamp(station.origin + time));
  const { rule, days, alpha, targets } = advice;
  const stretch = alpha < Infinity ? `cycles must stretch ${figure(alpha)} times` : 'some queue must wait';
  const simulated = `${counted(costs.changeovers, 'changeover')} in ${counted(Math.round(days), 'day')}`;
  const rules = comparison?.rules.map(({ rule, cost: { value, low, high }, changeovers }) => [
    rule,
    cost(value),
    `${cost(low)} to ${cost(high)}`,
    figure(changeovers),
  ]);
  return [
    `${station.machine}, ${when(0)}: ${describeAdvice(advice, when)}`,
    aligned([
      ['Load', percent(targets.load)],
      ['Pace', alpha > 1 ? `behind: ${stretch}` : 'every queue can be reached in time'],
      [`Cost a day, by ${rule}`, `${cost(costs.cost)}, with ${simulated}`],
      ['Cost of ideal fixed cycles', cost(targets.bound)],
    ]),
    ...grids.slice(0, 2).map(gridText),
    comparison &&
      `Rules, in ${counted(comparison.runs, 'run')} of ${counted(Math.round(comparison.days), 'day')} with ${comparison.noise === 'none' ? 'no' : comparison.noise} noise\n` +
        aligned([['Rule', 'Cost a day', '95% interval', 'Changeovers'], ...rules!]),
  ]
    .filter(Boolean)
    .join('\n\n');
}
