import { defineStore } from 'pinia';
import { computed, markRaw, nextTick, shallowRef } from 'vue';
import { inflowFromPlan } from '../../src-core/cycles/inflow-from-plan';
import { inflowResources, withFamily, withInflow, withWaiting } from '../../src-core/cycles/inflow-rows';
import { overloadAt } from '../../src-core/cycles/overload';
import { readStation } from '../../src-core/cycles/read-station';
import { COMPARISON_NOISE, COMPARISON_RUNS, type Noise, type Rule } from '../../src-core/cycles/settings';
import type { Station } from '../../src-core/cycles/station';
import { InputError, type Problem } from '../../src-core/plant/problems';
import { stoppableWork } from '../components/stoppable-work';
import type { CycleChores } from '../cycles/cycles-worker';
import { useKeptChoices, type MachineChoices } from '../cycles/kept-choices';
import type { Advised, ViewId } from '../cycles/views';
import { useAppStore } from './app';
import { useEditStore } from './edit';
import { useNavigationStore } from './navigation';
import { perPlant } from './per-plant';
import { usePlanStore } from './plan';

const useCycleWork = stoppableWork<CycleChores>(
  () => new Worker(new URL('../cycles/cycles-worker.ts', import.meta.url), { type: 'module' }),
);

const isSameStation = ({ calendar, ...one }: Station, { calendar: otherCalendar, ...other }: Station): boolean =>
  calendar === otherCalendar && JSON.stringify(one) === JSON.stringify(other);

/** The Changeovers screen's machine, and the advice for it, which follows every edit. */
export const useCyclesStore = defineStore('cycles', () => {
  const [app, edit, navigation, plans] = [useAppStore(), useEditStore(), useNavigationStore(), usePlanStore()];
  const view = perPlant<ViewId>('queues');
  const noise = perPlant<Noise>(COMPARISON_NOISE);
  const kept = useKeptChoices(() => app.plant?.path);
  /** The count that is being saved. The advice does not wait for that. */
  const unsaved = shallowRef<{ item: string; waiting: number } | null>(null);

  const withRows = computed(() => (app.plant ? inflowResources(app.plant.tables) : []));
  const machines = computed(() => [
    ...new Set([...withRows.value, ...(app.plant?.tables.machines.map((row) => row.machine) ?? [])]),
  ]);
  const machine = computed({
    get: () => machines.value.find((name) => name === kept.value.machine) ?? machines.value.at(0),
    set: (name) => (kept.value = { ...kept.value, machine: name ?? null }),
  });
  const own = computed(() => kept.value.machines.find(([name]) => name === machine.value)?.[1] ?? {});

  function choose(change: MachineChoices): void {
    const machines = new Map(kept.value.machines).set(machine.value!, { ...own.value, ...change });
    kept.value = { machine: machine.value!, machines: [...machines] };
  }
  const rule = computed({ get: () => own.value.rule ?? 'stay', set: (chosen: Rule) => choose({ rule: chosen }) });

  const reading = computed((): { station?: Station; problems?: Problem[] } => {
    if (!app.plant || !withRows.value.includes(machine.value!)) return {};
    try {
      const choice = { machine: machine.value, at: own.value.countedAt };
      const station = readStation(app.plant.tables, app.plant.today, choice);
      const chosen = station.queues.findIndex(({ item }) => item === own.value.setUpFor);
      if (chosen >= 0 && station.queues[chosen].family === station.queues[station.current]?.family)
        station.current = chosen;
      return { station };
    } catch (error) {
      if (error instanceof InputError) return { problems: error.problems };
      throw error;
    }
  });
  const station = computed<Station | undefined>((last) => {
    const [read, count] = [reading.value.station, unsaved.value];
    if (!read) return undefined;
    const queues = read.queues.map((queue) => (queue.item === count?.item ? { ...queue, ...count } : queue));
    const now = { ...read, queues };
    return last && isSameStation(last, now) ? last : markRaw(now);
  });
  const problems = computed(() => reading.value.problems ?? []);
  const overload = computed(() => station.value && overloadAt(station.value, 0));
  const sound = computed(() => (overload.value ? undefined : station.value));

  const isShown = (): boolean => navigation.screen === 'cycles';
  const adviceWork = useCycleWork(
    'advice',
    computed(() => (sound.value ? { station: sound.value, rule: rule.value } : null)),
    isShown,
  );
  const comparison = useCycleWork(
    'comparison',
    computed(() => (sound.value ? { station: sound.value, noise: noise.value, runs: COMPARISON_RUNS, seed: 1 } : null)),
    () => isShown() && view.value === 'rules',
  );
  /** The last advice for this machine, with the station that it was given for. */
  const advised = computed((last?: Advised | null): Advised | null => {
    const { done } = adviceWork.value;
    if (!done || done.request.station.machine !== sound.value?.machine) return null;
    return last?.advice === done.result ? last : { station: done.request.station, advice: done.result };
  });

  async function count(item: string, waiting: number | null): Promise<boolean> {
    const [name, label] = [machine.value!, `Count ${item}`];
    const typed = (unsaved.value = { item, waiting: waiting ?? 0 });
    const refusals = await edit.apply(label, (tables) => withWaiting(tables, name, item, typed.waiting));
    if (unsaved.value === typed) unsaved.value = null;
    if (refusals.length > 0) app.report ??= { title: `“${label}” was not saved`, problems: refusals };
    return refusals.length === 0;
  }

  function setUpFor(item: string | null): Promise<boolean> {
    const { machine: name, queues } = station.value!;
    const family = queues.find((queue) => queue.item === item)?.family ?? null;
    choose({ setUpFor: item ?? undefined });
    return edit.applyAndTell(`Set ${name} up for ${item ?? 'nothing'}`, (tables) => withFamily(tables, name, family));
  }

  const hasPlannedWork = computed(
    () => plans.plan?.queues.some((queue) => queue[0]?.machine.id === machine.value) ?? false,
  );

  async function takeFromPlan(): Promise<void> {
    const [{ plant, schedule }, name] = [plans.plan!, machine.value!];
    const rows = inflowFromPlan(app.plant!.tables, plant, schedule, name);
    choose({ countedAt: undefined });
    await edit.applyAndTell(`Replace the inflow and the counts of ${name} with the plan’s`, (tables) =>
      withInflow(tables, name, rows),
    );
  }

  /** What is printed is the list on the screen, so that comes up first. */
  async function print(): Promise<void> {
    if (!advised.value) return;
    view.value = 'list';
    await nextTick();
    window.print();
  }

  const choices = { view, rule, noise, machine, choose };
  const results = { machines, withRows, station, problems, overload, adviceWork, advised, comparison, hasPlannedWork };
  return { ...choices, ...results, count, setUpFor, takeFromPlan, print };
});
