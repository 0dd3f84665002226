import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, markRaw, nextTick, shallowRef } from 'vue';
import { inflowFromPlan } from '../../src-core/cycles/inflow-from-plan';
import { inflowResources, withInflow, withSetUpFor, withWaiting } from '../../src-core/cycles/inflow-rows';
import { overloadAt } from '../../src-core/cycles/overload';
import { readStation } from '../../src-core/cycles/read-station';
import { ruleOf, withChoices } from '../../src-core/cycles/saved-choices';
import {
  COMPARISON_NOISE,
  COMPARISON_RUNS,
  DEFAULT_RULE,
  RULE_NAMES,
  type Noise,
  type Rule,
} from '../../src-core/cycles/settings';
import type { Station } from '../../src-core/cycles/station';
import { InputError, type Problem } from '../../src-core/plant/problems';
import { momentText } from '../../src-core/plant/time';
import { stoppableWork } from '../components/stoppable-work';
import type { CycleChores } from '../cycles/cycles-worker';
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
  const lastMachine = useLocalStorage<string | null>(() => `drumline-changeovers-machine ${app.plant?.path}`, null, {
    writeDefaults: false,
    flush: 'sync',
  });
  /** The time of the count, while it is being typed. The advice follows each key, but Undo has one step. */
  const typedTime = perPlant<number | undefined>(undefined);
  /** The count that is being saved. The advice does not wait for that. */
  const unsaved = shallowRef<{ item: string; waiting: number } | null>(null);

  const withRows = computed(() => (app.plant ? inflowResources(app.plant.tables) : []));
  const machines = computed(() => [
    ...new Set([...withRows.value, ...(app.plant?.tables.machines.map((row) => row.machine) ?? [])]),
  ]);
  const machine = computed({
    get: () => machines.value.find((name) => name === lastMachine.value) ?? machines.value.at(0),
    set: (name) => (lastMachine.value = name),
  });
  const rule = computed({
    get: () => (app.plant && machine.value ? ruleOf(app.plant.tables, machine.value) : DEFAULT_RULE),
    set(chosen: Rule) {
      const name = machine.value!;
      void edit.applyAndTell(`Use “${RULE_NAMES[chosen]}” on ${name}`, (tables) =>
        withChoices(tables, name, { rule: chosen }),
      );
    },
  });

  const reading = computed((): { station?: Station; problems?: Problem[] } => {
    if (!app.plant || !withRows.value.includes(machine.value!)) return {};
    try {
      return {
        station: readStation(app.plant.tables, app.plant.today, { machine: machine.value, at: typedTime.value }),
      };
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

  async function saveTime(): Promise<void> {
    const [name, time] = [machine.value!, typedTime.value];
    if (time === undefined) return;
    await edit.applyAndTell(`Set the time of the count at ${name}`, (tables) =>
      withChoices(tables, name, { countedAt: momentText(time) }),
    );
    if (typedTime.value === time) typedTime.value = undefined;
  }

  function setUpFor(item: string | null): Promise<boolean> {
    const { machine: name, queues } = station.value!;
    const queue = queues.find((each) => each.item === item) ?? null;
    return edit.applyAndTell(`Set ${name} up for ${item ?? 'nothing'}`, (tables) => withSetUpFor(tables, name, queue));
  }

  const hasPlannedWork = computed(
    () => plans.plan?.queues.some((queue) => queue[0]?.machine.id === machine.value) ?? false,
  );

  async function takeFromPlan(): Promise<void> {
    const [{ plant, schedule }, name] = [plans.plan!, machine.value!];
    const rows = inflowFromPlan(app.plant!.tables, plant, schedule, name);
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

  const choices = { view, rule, noise, machine, typedTime };
  const results = { machines, withRows, station, problems, overload, adviceWork, advised, comparison, hasPlannedWork };
  return { ...choices, ...results, count, saveTime, setUpFor, takeFromPlan, print };
});
