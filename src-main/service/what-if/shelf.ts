import { InputError } from '../../../src-core/plant/problems';
import type { PlantTables } from '../../../src-core/plant/tables';
import { applyChanges, type Applied } from '../../../src-core/what-if/apply';
import type { Change, WhatIf } from '../../../src-core/what-if/change';
import type { Effort } from '../../../src-core/what-if/effort';
import type { WhatIfPlan, WhatIfStore } from '../../store/what-if-store';
import { Steps } from './steps';

let lastEdition = 0;

/** The open plant's what-ifs as they were last read or saved. A plan is read only once it is wanted. */
export class Shelf {
  list: WhatIf[];
  effort: Effort;
  private readonly trials: Map<number, string | null>;
  private readonly plans = new Map<number, WhatIfPlan | null>();
  private readonly editions = new Map<number, number>();
  private readonly steps = new Map<number, Steps>();
  private readonly applications = new WeakMap<Change[], { live: PlantTables; today: string; applied: Applied }>();

  constructor(
    private readonly store: WhatIfStore,
    private readonly onChange: (list: WhatIf[]) => void,
  ) {
    [this.list, this.effort, this.trials] = [store.list(), store.readEffort(), store.trials()];
  }

  find(id: number): WhatIf {
    const whatIf = this.list.find((each) => each.id === id);
    if (!whatIf) throw new InputError('This what-if is no longer there.');
    return whatIf;
  }

  /** As `find`, for all that needs its changes. */
  sound(id: number): WhatIf {
    const whatIf = this.find(id);
    if (!whatIf.isDamaged) return whatIf;
    throw new InputError(
      `The changes of the what-if "${whatIf.name}" cannot be read from the plant file. Delete it, or restore a backup.`,
    );
  }

  applied(changes: Change[], live: PlantTables, today: string): Applied {
    const last = this.applications.get(changes);
    if (last?.live === live && last.today === today) return last.applied;
    const applied = applyChanges(live, changes, today);
    this.applications.set(changes, { live, today, applied });
    return applied;
  }

  planOf(id: number): WhatIfPlan | null {
    if (!this.plans.has(id)) {
      const plan = this.store.readPlan(id);
      this.plans.set(id, plan);
      if (!plan) this.trials.delete(id);
    }
    return this.plans.get(id)!;
  }

  trialOf(id: number): string | null {
    return this.trials.get(id) ?? null;
  }

  /** Another number whenever the what-if has another plan. */
  editionOf(id: number): number {
    if (!this.editions.has(id)) this.editions.set(id, ++lastEdition);
    return this.editions.get(id)!;
  }

  stepsOf(id: number): Steps {
    if (!this.steps.has(id)) this.steps.set(id, new Steps());
    return this.steps.get(id)!;
  }

  add(name: string, changes: Change[], plan: WhatIfPlan | null = null): number {
    this.refuseTaken(name);
    const id = this.store.add(name, changes, plan);
    this.notePlan(id, plan);
    this.setList([...this.list, { id, name, changes }]);
    return id;
  }

  rename(id: number, name: string): void {
    if (this.find(id).name === name) return;
    this.refuseTaken(name);
    this.store.rename(id, name);
    this.update(id, { name });
  }

  /** With `plan` left out, the what-if keeps the one that it has. */
  setChanges(id: number, changes: Change[], plan?: WhatIfPlan | null): void {
    this.store.saveChanges(id, changes, plan);
    if (plan !== undefined) this.notePlan(id, plan);
    this.update(id, { changes });
  }

  /** A reader of the plant may compare too, but saves nothing. */
  setPlans(plans: Map<number, WhatIfPlan>, saves: boolean): void {
    if (saves) this.store.savePlans(plans);
    for (const [id, plan] of plans) this.notePlan(id, plan);
  }

  setEffort(effort: Effort, saves: boolean): void {
    if (saves) this.store.saveEffort(effort);
    this.effort = effort;
  }

  remove(id: number): void {
    this.store.remove(this.find(id).id);
    for (const kept of [this.trials, this.plans, this.editions, this.steps]) kept.delete(id);
    this.setList(this.list.filter((each) => each.id !== id));
  }

  private refuseTaken(name: string): void {
    if (this.list.some((each) => each.name === name))
      throw new InputError(`There is a what-if "${name}" already. Choose another name.`);
  }

  private notePlan(id: number, plan: WhatIfPlan | null): void {
    this.plans.set(id, plan);
    this.trials.set(id, plan?.trial ?? null);
    this.editions.delete(id);
  }

  private update(id: number, part: Partial<WhatIf>): void {
    this.setList(this.list.map((each) => (each.id === id ? { ...each, ...part } : each)));
  }

  private setList(list: WhatIf[]): void {
    this.list = list;
    this.onChange(list);
  }
}
