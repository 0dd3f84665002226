import { computed, type ComputedRef } from 'vue';
import type { Desk } from '../../src-core/steering/issuing';
import { useAppStore } from './app';

/** The plan with its tables. Null while there is none, and while it is still changing. */
export function useSettledDesk(): ComputedRef<Desk | null> {
  const app = useAppStore();
  return computed((last) => {
    const { plant, schedule, search } = app;
    if (!plant || !schedule || search.running) return null;
    const isSame = last?.tables === plant.tables && last.schedule === schedule;
    return isSame ? last : { tables: plant.tables, today: plant.today, schedule };
  });
}
