// frePPLe's resources: who is in which pool, and which of a step's resources is its machine and which its aid.
import { LIMITS, withCommas } from '../../../src-core/plant/limits';
import { effective } from './choice';
import type { Context } from './context';
import { isTool } from './flows';
import type { Recipe, Recipes } from './recipes';
import type { Load, RouteStep } from './routes';
import { byName, type Entry } from './schema';

export type Resource = Entry<'resource'>;

/** A step of a recipe, with what it runs on. */
export interface Work {
  recipe: Recipe;
  position: number;
  step: RouteStep;
  /** The resources that it may run on, each with the load that says so. None: it needs a machine made up. */
  machines: Map<Resource, Load>;
  aid: Resource | null;
  /** The calendars that frePPLe heeds for it, beside those of its machine. */
  calendars: string[];
}

/** A quantity for each bucket says nothing of how many jobs run at once. */
export const isUnlimited = ({ type, constrained }: Resource): boolean =>
  type === 'infinite' || type === 'buckets' || constrained === false;

export class Resources {
  private readonly context: Context;
  private readonly named: Map<string, Resource>;
  private readonly locations: Map<string, Entry<'location'>>;
  private readonly members = new Map<string, Resource[]>();
  private readonly tools = new Set<Resource>();
  private readonly skills: Set<string>;
  private readonly calendarsOfPool = new Map<string, string[]>();
  /** The pairs of a step and a resource so far. */
  private options = 0;
  /** Those that are no group. */
  readonly single: Resource[];

  constructor(context: Context) {
    const { model } = context;
    this.context = context;
    this.named = byName(model.resource);
    this.locations = byName(model.location);
    this.skills = new Set(
      effective(model.resourceSkill, context).map(({ resource, skill }) => `${resource}\0${skill}`),
    );
    const groups = new Set(model.resource.map(({ owner }) => owner));
    this.single = model.resource.filter(({ name }) => !groups.has(name));
    for (const resource of this.single) {
      for (let pool: Resource | undefined = resource; pool; pool = this.named.get(pool.owner ?? '')) {
        if (!this.members.has(pool.name)) this.members.set(pool.name, []);
        this.members.get(pool.name)!.push(resource);
        if (isTool(pool)) this.tools.add(resource);
      }
    }
  }

  /** The single resources that a name stands for. */
  membersOf = (name: string): Resource[] => this.members.get(name)!;

  isTool = (resource: Resource): boolean => this.tools.has(resource);

  calendarsOf({ available, location }: Pick<Resource, 'available' | 'location'>): string[] {
    return [available, this.locations.get(location ?? '')?.available ?? null].filter((name) => name !== null);
  }

  /** Of a pool, only the hours that all its members keep are sure to hold. */
  private sharedCalendars(pool: string): string[] {
    if (!this.calendarsOfPool.has(pool)) {
      const all = this.membersOf(pool).map((member) => this.calendarsOf(member));
      this.calendarsOfPool.set(
        pool,
        all[0].filter((name) => all.every((names) => names.includes(name))),
      );
    }
    return this.calendarsOfPool.get(pool)!;
  }

  private qualified({ resource, skill, at }: Load): Resource[] {
    const members = this.membersOf(resource);
    if (this.options > LIMITS.routingOptions) return members.slice(0, 1);
    this.options += members.length;
    if (this.options > LIMITS.routingOptions) {
      const message = `Counted once for each member of their pools, the rows are more than the limit of ${withCommas(LIMITS.routingOptions)}.`;
      this.context.report.refuse(at, 'resource', message);
    }
    if (skill === null) return members;
    const skilled = members.filter(({ name }) => this.skills.has(`${name}\0${skill}`));
    if (skilled.length > 0) return skilled;
    this.context.report.note(
      at,
      'skill',
      'The skill is left out, since no resource of the pool has it: any of them may do the work.',
    );
    return members;
  }

  private machinesFor(alternates: Load[]): Work['machines'] {
    const machines: Work['machines'] = new Map();
    for (const load of alternates)
      for (const one of this.qualified(load)) if (!machines.has(one)) machines.set(one, load);
    for (const { at } of alternates.slice(1)) {
      this.context.report.note(
        at,
        'name',
        'An alternate resource becomes an alternative as good as the first: its priority is left out.',
      );
    }
    return machines;
  }

  private aidFor([load, ...others]: Load[]): Resource {
    const { report } = this.context;
    if (load.skill !== null)
      report.note(
        load.at,
        'skill',
        'The skills of a second resource are left out: its pool becomes one aid, and any member may serve.',
      );
    if (load.setup !== null)
      report.note(load.at, 'setup', 'The setup of a second resource is left out: an aid has no changeovers.');
    for (const { at } of others)
      report.note(at, 'name', 'Alternates of a second resource are left out: the preferred one is the aid.');
    return this.named.get(load.resource)!;
  }

  private workOf(recipe: Recipe, step: RouteStep, position: number): Work {
    const { report } = this.context;
    const membersFor = ([load]: Load[]): Resource[] => this.membersOf(load.resource);
    const limits = (need: Load[]): boolean => need[0].quantity !== 0 && !membersFor(need).every(isUnlimited);
    for (const { quantity, at } of step.needs.flat()) {
      if ((quantity ?? 1) !== 1)
        report.note(at, 'quantity', 'The quantity is left out: a step takes one machine and at most one of an aid.');
    }
    const machineLike = step.needs.filter((need) => need[0].quantity !== 0 && !membersFor(need).every(this.isTool));
    const main = machineLike.find(limits) ?? machineLike[0];
    const others = step.needs.filter((need) => need !== main);
    const second = others.find(limits);
    for (const need of others.filter((other) => other !== second)) {
      const message = limits(need)
        ? 'A third resource is left out: a step has one machine and one aid, so this one does not limit it.'
        : 'Left out: this resource does not limit the operation.';
      report.note(need[0].at, 'resource', message);
    }
    const aid = second ? this.aidFor(second) : null;
    const calendars = [step.operation, ...step.owners]
      .flatMap((operation) => this.calendarsOf(operation))
      .concat(others.flatMap((need) => this.sharedCalendars(need[0].resource)));
    return { recipe, position, step, machines: main ? this.machinesFor(main) : new Map(), aid, calendars };
  }

  assign(recipes: Recipes): Work[] {
    return [...recipes.values()]
      .flat()
      .flatMap((recipe) => recipe.steps.map((step, position) => this.workOf(recipe, step, position)));
  }
}
