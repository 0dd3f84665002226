import { tidy } from '../../../src-core/common/quantities';
import { codeMaker, type Context } from './context';
import { resourceNamer, type Fleet, type Machine } from './machines';
import { stepNumber } from './recipes';
import type { Work } from './resources';

function timesOf({ recipe: { yields }, step }: Work, { report }: Context) {
  const { type, duration, durationPer, at } = step.operation;
  const isFixed = type === 'fixed_time';
  if (isFixed && durationPer)
    report.note(at, 'durationPer', 'Left out, as in frePPLe: the operation is of type fixed_time.');
  const runMinutes = isFixed || durationPer === null ? null : tidy(durationPer / yields);
  return {
    runMinutes,
    // In frePPLe no duration means no time, so it is no slip to be warned of.
    fixedMinutes: duration ?? (runMinutes === null ? 0 : null),
    waitMinutes: step.waitMinutes || null,
    unitCost: step.unitCost === null ? null : tidy(step.unitCost / yields),
  };
}

export function translateRoutings(works: Work[], fleet: Fleet, context: Context): void {
  const { report, output } = context;
  const codesFor = resourceNamer(fleet);
  for (const alternatives of Map.groupBy(works, ({ recipe, position }) => `${position} ${recipe.item}`).values()) {
    const taken = new Set<Machine>();
    for (const work of alternatives) {
      const { recipe, position, step, aid } = work;
      const sources = work.machines.size > 0 ? [...work.machines.keys()] : [step.operation];
      const all = sources.flatMap((source) => fleet.get(source)!);
      const machines = all.filter((machine) => !taken.has(machine));
      if (machines.length < all.length) {
        report.note(
          step.operation.at,
          null,
          'Left out on a machine that a preferred alternate also uses: a step has one time on each machine.',
        );
      }
      const cells = {
        item: recipe.item,
        step: stepNumber(position),
        aid: aid?.name ?? null,
        ...timesOf(work, context),
      };
      for (const resource of codesFor(machines)) output.add('routings', { ...cells, resource }, step.operation.at);
      for (const machine of machines) taken.add(machine);
    }
  }
}

/** A plant needs a routing, and a model that only buys and sells has none. The items must have been translated. */
export function addIdleRouting({ output, report }: Context, file: string): void {
  const { items = [], machines = [] } = output.tables;
  const item = codeMaker(items.map((row) => row.item))('Nothing (made up)');
  const { machine } = machines[0] ?? output.add('machines', { machine: 'No machine (made up)' }, null);
  output.add('routings', { item, step: stepNumber(0), resource: machine, fixedMinutes: 0 }, null);
  report.noteModel(
    file,
    `The model makes nothing, so its orders are met from stock and purchases. A plant needs a routing: that of "${item}" is never run.`,
  );
}
