import { computed } from 'vue';
import type { Schedule } from '../../src-core/schedule/schedule';
import type { Risk, RiskSettings } from '../../src-core/simulation/risk';
import type { Desk } from '../../src-core/steering/issuing';
import { stoppableWork } from '../components/stoppable-work';
import type { RiskChores } from './risk-worker';

const useWork = stoppableWork<RiskChores>(
  () => new Worker(new URL('./risk-worker.ts', import.meta.url), { type: 'module' }),
);

/** A plan's last result, so that coming back to a screen costs nothing. */
const known = new WeakMap<Schedule, { tables: Desk['tables']; risk: Risk }>();

function recalled({ tables, schedule }: Desk, { runs, seed }: RiskSettings): Risk | undefined {
  const last = known.get(schedule);
  return last?.tables === tables && last.risk.runs === runs && last.risk.seed === seed ? last.risk : undefined;
}

/** Simulates the plans, all on the same random numbers. `risks` has one for each, once all are there. */
export function useRisks(desks: () => Desk[] | null, settings: () => RiskSettings) {
  const request = computed(() => {
    const unknown = (desks() ?? []).filter((desk) => !recalled(desk, settings()));
    const bare = unknown.map(({ tables, today, schedule }) => ({ tables, today, schedule }));
    return bare.length > 0 ? { desks: bare, settings: settings() } : null;
  });
  const work = useWork('risks', request, () => true);

  return computed(() => {
    const { done } = work.value;
    if (done && done.request === request.value)
      done.request.desks.forEach(({ tables, schedule }, at) => known.set(schedule, { tables, risk: done.result[at] }));
    const risks = desks()?.map((desk) => recalled(desk, settings()));
    return { ...work.value, risks: risks?.every((risk) => risk !== undefined) ? risks : null };
  });
}
