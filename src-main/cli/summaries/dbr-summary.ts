import type { Analysis } from '../../../src-core/dbr/analysis';
import { analysisGrids } from '../../../src-core/dbr/analysis-grids';
import type { BufferTrials } from '../../../src-core/dbr/buffer-trials';
import { OUTSIDE_CAUSE } from '../../../src-core/dbr/buffer-words';
import { isHole } from '../../../src-core/dbr/board';
import { busiestFirst } from '../../../src-core/dbr/load';
import { stamp, toMinute } from '../../../src-core/plant/time';
import { gridText } from '../grid-text';
import { aligned, counted, figure } from '../output';

function heading({ origin, horizon, constraints, bufferMinutes, throughput, scheduledThroughput }: Analysis): string {
  const worth = constraints.flatMap(({ resource, hourWorth }) =>
    hourWorth ? [[`An hour more on ${resource}`, figure(hourWorth)]] : [],
  );
  return aligned([
    ['Horizon', `${toMinute(stamp(origin))} to ${toMinute(stamp(origin + horizon))}`],
    ['Constraint', constraints.map(({ resource }) => resource).join(', ') || 'the market'],
    ['Buffer', `${figure(bufferMinutes)} min`],
    [
      'Throughput',
      throughput === null
        ? 'not known'
        : `${figure(throughput)}, of which ${figure(scheduledThroughput!)} is scheduled`,
    ],
    ...worth,
  ]);
}

export function dbrSummary(analysis: Analysis): string {
  const { board, load } = analysis;
  const holes = board.lines.filter(({ status }) => isHole(status));
  const grids = analysisGrids({ ...analysis, load: busiestFirst(load, false), board: { ...board, lines: holes } });
  const against = board.published ? `, against the plan published on ${toMinute(board.published)}` : '';
  const causes = board.causes.map(({ resource, holes }) => `${resource ?? OUTSIDE_CAUSE} (${figure(holes)})`);
  return [
    heading(analysis),
    ...[grids.load, grids.mix, grids.drum, grids.releases, grids.jobReleases].map(gridText),
    gridText({ ...grids.board, name: `Holes in the buffer${against}` }),
    causes.length > 0 ? `The holes are caused at: ${causes.join(', ')}.` : '',
    gridText(grids.scores),
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function trialsSummary({ runs, varies, trials, advisedMinutes }: BufferTrials): string {
  const rows = trials.map((trial) => [
    ...[
      trial.bufferMinutes,
      trial.lateOrders.value,
      Math.round(trial.weightedTardinessMinutes.value),
      trial.holdingCost,
    ].map(figure),
    [trial.bufferMinutes === advisedMinutes && 'advised', trial.isEconomic && 'auto'].filter(Boolean).join(', '),
  ]);
  const title = varies ? `Buffer sizes, in ${counted(runs, 'run')} each` : 'Buffer sizes, as planned';
  return `${title}\n${aligned([['Buffer min', 'Late orders', 'Weighted tardiness min', 'Holding cost', ''], ...rows])}`;
}
