import { computed, markRaw, shallowRef, type ComputedRef, type ShallowRef } from 'vue';
import { InputError } from '../../src-core/plant/problems';
import type { OperationKey } from '../../src-core/steering/action';
import { Mover, type Trial } from '../../src-core/steering/mover';
import { useAppStore } from '../stores/app';
import { usePlanStore } from '../stores/plan';
import { useSearchStore } from '../stores/search';
import { useSteerStore } from '../stores/steer';

export interface Wish {
  machine: string;
  start: number;
  /** If it cannot start then but can within this many seconds, that is taken for what is meant. */
  leeway: number;
}

export interface Move {
  /** The operation in hand. */
  key: ShallowRef<OperationKey | null>;
  wish: ShallowRef<Wish | null>;
  mover: ComputedRef<Mover | null>;
  trial: ComputedRef<Trial | null>;
  begin(key: OperationKey): void;
  cancel(): void;
  /** Carries it out, or says why it cannot be. */
  drop(): void;
}

/** One operation on its way to another time or machine, and what would come of leaving it there. */
export function useMove(): Move {
  const [app, plans, search, steering] = [useAppStore(), usePlanStore(), useSearchStore(), useSteerStore()];
  const [key, wish] = [shallowRef<OperationKey | null>(null), shallowRef<Wish | null>(null)];

  const mover = computed(() => {
    if (!key.value || !plans.plan) return null;
    try {
      return markRaw(new Mover(plans.plan.plant, plans.plan.schedule, key.value));
    } catch (error) {
      // A later plan no longer has it.
      if (error instanceof InputError) return null;
      throw error;
    }
  });

  const trial = computed(() => {
    if (!mover.value || !wish.value) return null;
    const { machine, start, leeway } = wish.value;
    const first = mover.value.tryAt(machine, start < 0 && start >= -leeway ? 0 : start);
    const isNear = !first.isPossible && first.earliest !== undefined && first.earliest - start <= leeway;
    return isNear ? mover.value.tryAt(machine, first.earliest!) : first;
  });

  function begin({ job, step }: OperationKey): void {
    // The plan must hold still under the planner's hand.
    if (app.search.running) void search.stop();
    [key.value, wish.value] = [{ job, step }, null];
  }

  function cancel(): void {
    [key.value, wish.value] = [null, null];
  }

  function drop(): void {
    const [last, inHand] = [trial.value, mover.value];
    cancel();
    if (last?.isPossible) void steering.steer({ kind: 'move', ...last.pin }, inHand!.toSchedule());
    else if (last) app.notice = { text: `Not moved. ${last.cause}` };
  }

  return { key, wish, mover, trial, begin, cancel, drop };
}
