// frePPLe gives each operation a setup, and a plant gives each item a family. Rules are spelled out for each pair.
import { codeMaker, type Context } from './context';
import { resourceNamer, type Fleet } from './machines';
import type { Resource, Work } from './resources';
import type { Load } from './routes';
import { byName } from './schema';
import { ruleFinder } from './setup-rules';

const MOST_CHANGEOVERS = 200_000;

interface Use {
  item: string;
  resource: Resource;
  matrix: string;
  load: Load;
}

function usesOfMatrices(works: Work[], { model, report }: Context): Use[] {
  const resources = byName(model.resource);
  return works.flatMap(({ recipe: { item }, machines }) =>
    [...machines].flatMap(([resource, load]) => {
      const matrix = resource.setupMatrix ?? resources.get(load.resource)!.setupMatrix;
      if (matrix !== null) return { item, resource, matrix, load };
      if (load.setup !== null)
        report.note(load.at, 'setup', 'The setup takes no time on a resource with no setup matrix.');
      return [];
    }),
  );
}

/** An item's family is its setup. One that needs several setups is a family of its own. */
function familiesOf(uses: Use[]): Map<string, string> {
  const named = uses.filter(({ load }) => load.setup !== null);
  const newFamily = codeMaker(named.map(({ load }) => load.setup!));
  return new Map(
    [...Map.groupBy(named, (use) => use.item)].map(([item, [first, ...others]]) => {
      const isAlike = others.every(({ load }) => load.setup === first.load.setup);
      return [item, isAlike ? first.load.setup! : newFamily(item)];
    }),
  );
}

/** The setup that each family stands for on one resource. */
function setupsOn(
  resource: Resource,
  uses: Use[],
  families: Map<string, string>,
  { report }: Context,
): Map<string, string> {
  const setups = new Map(resource.setup === null ? [] : [[resource.setup, resource.setup]]);
  for (const { item, load } of uses) {
    if (load.setup === null) {
      report.note(
        load.at,
        'setup',
        'It names no setup, on a resource with a setup matrix: the changeovers next to it may be missed.',
      );
      continue;
    }
    const family = families.get(item)!;
    if (!setups.has(family)) setups.set(family, load.setup);
    else if (setups.get(family) !== load.setup) {
      report.note(load.at, 'setup', 'An item has one setup on each machine, so that of its first step there is used.');
    }
  }
  return setups;
}

/** Returns the family of each item that has one. */
export function translateChangeovers(works: Work[], fleet: Fleet, context: Context): Map<string, string> {
  const { model, report, output } = context;
  const uses = usesOfMatrices(works, context);
  const families = familiesOf(uses);
  const matrices = Map.groupBy(model.setupRule, (rule) => rule.setupMatrix);
  const finders = new Map([...matrices].map(([name, rules]) => [name, ruleFinder(rules, report)]));
  const codesFor = resourceNamer(fleet);
  const applied = new Set<unknown>();
  let room = MOST_CHANGEOVERS;

  for (const [source, own] of Map.groupBy(uses, (use) => use.resource)) {
    const [setups, machines] = [setupsOn(source, own, families, context), fleet.get(source)!];
    const [codes, ruleFor] = [codesFor(machines), finders.get(own[0].matrix)];
    if (codes.length * setups.size ** 2 > room) {
      report.note(
        source.at,
        'setupMatrix',
        'The matrix is left out, having too many pairs of setups: changeovers here take no time.',
      );
      continue;
    }
    room -= codes.length * setups.size ** 2;
    for (const machine of machines) machine.family = source.setup;
    if (source.setup === null)
      report.note(
        source.at,
        'setupMatrix',
        'The resource has no setup at the plan start, so its first job needs no changeover.',
      );
    for (const [from, before] of setups) {
      for (const [to, after] of setups) {
        if (before === after) continue;
        const rule = ruleFor?.(before, after);
        if (!rule) {
          report.note(
            source.at,
            'setupMatrix',
            'frePPLe forbids a changeover that no rule matches. Here it is allowed, and takes no time.',
          );
          continue;
        }
        applied.add(rule);
        for (const resource of codes)
          output.add('changeovers', { resource, from, to, minutes: rule.duration ?? 0, cost: rule.cost }, rule.at);
      }
    }
  }
  for (const rule of model.setupRule) {
    if (!applied.has(rule)) report.note(rule.at, null, 'Left out: it applies to no change between the setups in use.');
  }
  return families;
}
