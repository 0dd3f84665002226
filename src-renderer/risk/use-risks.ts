import { shallowRef, watch, type ShallowRef } from 'vue';
import type { Schedule } from '../../src-core/schedule/schedule';
import type { Risk, RiskSettings } from '../../src-core/simulation/risk';
import type { Desk } from '../../src-core/steering/issuing';
import type { RiskReport, RiskRequest } from './risk-worker';

export interface Simulation {
  /** One for each plan, once all have been simulated. */
  risks: Risk[] | null;
  progress: number;
  problem: string | null;
}

/** A plan's last result, so that coming back to a screen costs nothing. */
const known = new WeakMap<Schedule, { tables: Desk['tables']; risk: Risk }>();

function recalled({ tables, schedule }: Desk, { runs, seed }: RiskSettings): Risk | undefined {
  const last = known.get(schedule);
  return last?.tables === tables && last.risk.runs === runs && last.risk.seed === seed ? last.risk : undefined;
}

/** Simulates the plans one after another, all on the same random numbers. It starts again when they change. */
export function useRisks(desks: () => Desk[] | null, settings: () => RiskSettings): ShallowRef<Simulation> {
  const simulation = shallowRef<Simulation>({ risks: null, progress: 0, problem: null });
  watch(
    [desks, settings],
    ([plans, chosen], _, onCleanup) => {
      simulation.value = { risks: null, progress: 0, problem: null };
      if (!plans) return;
      const risks = plans.map((desk) => recalled(desk, chosen));
      let worker: Worker | undefined;
      onCleanup(() => worker?.terminate());
      const fail = (problem: string): unknown => (simulation.value = { risks: null, progress: 0, problem });

      function goOn(): void {
        const at = risks.indexOf(undefined);
        if (at < 0) {
          worker?.terminate();
          simulation.value = { risks: risks as Risk[], progress: 1, problem: null };
          return;
        }
        const { tables, today, schedule } = plans![at];
        worker ??= new Worker(new URL('./risk-worker.ts', import.meta.url), { type: 'module' });
        worker.onerror = () => fail('The simulation failed inside Drumline.');
        worker.onmessage = ({ data }: MessageEvent<RiskReport>) => {
          if ('problem' in data) return fail(data.problem);
          if ('progress' in data)
            return (simulation.value = { ...simulation.value, progress: (at + data.progress) / risks.length });
          known.set(schedule, { tables, risk: (risks[at] = data.risk) });
          return goOn();
        };
        worker.postMessage({ desk: { tables, today, schedule }, settings: chosen } satisfies RiskRequest);
      }
      goOn();
    },
    { immediate: true },
  );
  return simulation;
}
