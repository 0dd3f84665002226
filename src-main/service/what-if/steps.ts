import { InputError } from '../../../src-core/plant/problems';
import type { Change } from '../../../src-core/what-if/change';
import type { Direction, History } from '../../store/records';
import type { WhatIfPlan } from '../../store/what-if-store';

/** A what-if on one side of a step. */
export interface Side {
  changes: Change[];
  /** Left out once the step is old. The plan at hand is then fitted to the changes. */
  plan?: WhatIfPlan | null;
}

const MOST_STEPS = 200;
const MOST_PLANS = 10;

/** What can be undone inside one what-if. It lasts while the plant is open. */
export class Steps {
  private readonly next: Record<Direction, { label: string; side: Side }[]> = { undo: [], redo: [] };

  labels(): History {
    return { undo: this.next.undo.at(-1)?.label ?? null, redo: this.next.redo.at(-1)?.label ?? null };
  }

  add(label: string, before: Side): void {
    const undo = (this.next.undo = [...this.next.undo, { label, side: before }].slice(-MOST_STEPS));
    for (const { side } of undo.slice(0, -MOST_PLANS)) delete side.plan;
    this.next.redo = [];
  }

  /** If `restore` fails, the step stays where it is. */
  travel(direction: Direction, now: Side, restore: (side: Side) => void): void {
    const step = this.next[direction].at(-1);
    if (!step) throw new InputError(`There is nothing to ${direction}.`);
    restore(step.side);
    this.next[direction].pop();
    this.next[direction === 'undo' ? 'redo' : 'undo'].push({ label: step.label, side: now });
  }
}
