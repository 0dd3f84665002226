// The changeover experiment as text.
import type { ChangeoverResult } from '../../../src-core/cycles/paper/experiment';
import { NOISES, RULES } from '../../../src-core/cycles/settings';
import { aligned, figure, percent } from '../output';

function ratioTable({ ratios, cases }: ChangeoverResult): string {
  const rows = RULES.toReversed().flatMap((rule) =>
    (['paper', 'value'] as const).flatMap((source) => {
      const cells = cases.map((each) =>
        NOISES.map(
          (noise) => ratios.find((r) => r.case === each.case && r.rule === rule && r.noise === noise)![source],
        ),
      );
      if (cells[0][0] === null) return [];
      const label = `${rule}, ${source === 'paper' ? 'paper' : 'ours'}`;
      return [[label, ...cells.map((values) => values.map((value) => value!.toFixed(3)).join('  '))]];
    }),
  );
  return aligned([['Rule', ...cases.map((each) => `Case ${each.case}`)], ...rows]);
}

export function changeoverTables(result: ChangeoverResult): string {
  const { seed, runs, days, cases, bounds, openings } = result;
  return [
    aligned([
      ['Case', 'Load', 'Bound', 'Target cycles, days'],
      ...cases.map(({ load, bound, cycleDays, ...each }) => [
        String(each.case),
        load.toFixed(3),
        bound.toFixed(6),
        cycleDays.map((cycle) => cycle.toFixed(2)).join(', '),
      ]),
    ]),
    `Cost over bound in ${figure(days)} days, for noise ${NOISES.join(', ')}; with noise, the mean of seeds ${seed} to ${seed + runs - 1}\n${ratioTable(result)}`,
    aligned([
      ['Situation', 'Rule', 'Alpha', 'Runs', 'Then', 'On day'],
      ...openings.map(({ situation, rule, alpha, item, then, day }) => [
        situation,
        rule,
        alpha.toFixed(3),
        item ?? 'nothing',
        then ?? '',
        day === null ? '' : figure(day),
      ]),
    ]),
    aligned([
      ["Furthest from the paper's ratios", percent(result.furthestFromPaper)],
      ['Bound of case 3 with no Setup cost', bounds.noSetupCost.toFixed(6)],
      ['Bound of case 3 with a hundredth of it', bounds.hundredthSetupCost.toFixed(6)],
      ["Alpha in the paper's worked example", result.workedAlpha.toFixed(2)],
      ["Cost of dbl in case 1, with case 3's rates from half way", result.risingCost.toFixed(3)],
    ]),
  ].join('\n\n');
}
