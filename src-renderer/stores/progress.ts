import { useIntervalFn } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, markRaw, ref, watch } from 'vue';
import { InputError } from '../../src-core/plant/problems';
import { MINUTE, startOf, wallClock } from '../../src-core/plant/time';
import { followedPlan, withAllAsPlanned } from '../../src-core/progress/as-planned';
import { withReport, type ReportChange } from '../../src-core/progress/reporting';
import { progressWarnings } from '../../src-core/progress/review-progress';
import type { Schedule } from '../../src-core/schedule/schedule';
import { formatMoment } from '../format';
import { workRows, type WorkFilter } from '../replan/work-rows';
import { useAppStore } from './app';
import { useEditStore } from './edit';
import { perPlant } from './per-plant';
import { usePlanStore } from './plan';
import { usePublishedStore } from './published';

const CLOCK_MILLISECONDS = 10_000;

/** The work on the shop floor, and reporting on it. */
export const useProgressStore = defineStore('progress', () => {
  const [app, plans, edit, published] = [useAppStore(), usePlanStore(), useEditStore(), usePublishedStore()];
  const filter = perPlant<WorkFilter>('due');
  /** Null: every machine. */
  const machine = perPlant<string | null>(null);
  const sought = perPlant('');

  const clock = ref(wallClock());
  useIntervalFn(() => (clock.value = wallClock()), CLOCK_MILLISECONDS);
  /** To the minute, and not before the plan start. */
  const now = computed(() => Math.max(plans.plant?.origin ?? 0, Math.floor(startOf(clock.value) / MINUTE) * MINUTE));
  const chosenMoment = perPlant<number | null>(null);
  /** What Start and Finish write, in seconds since 1970. */
  const moment = computed(() => chosenMoment.value ?? now.value);

  // After each report there is no plan for an instant, and then one with other times. The list must hold still.
  const working = perPlant<Schedule | null>(null);
  /** The working plan as it was before the latest reports. */
  const held = perPlant<Schedule | null>(null);
  let heldReports: unknown;
  watch(
    () => app.schedule,
    (schedule) => {
      if (!schedule) return;
      working.value = schedule;
      if (held.value?.origin === schedule.origin && heldReports !== app.plant?.tables.progress) return;
      [held.value, heldReports] = [schedule, app.plant?.tables.progress];
    },
    { immediate: true },
  );
  /** The plan whose times the shop floor is working to. */
  const followed = computed(() => held.value && followedPlan(published.plan?.schedule, held.value));
  watch(
    () => plans.plant?.origin,
    () => (chosenMoment.value = null),
  );

  const rows = computed(() =>
    markRaw(
      app.plant && plans.plant && working.value
        ? workRows(app.plant.tables, plans.plant, working.value, followed.value)
        : [],
    ),
  );
  const warnings = computed(() =>
    app.plant && plans.plant ? progressWarnings(app.plant.tables, plans.plant, app.plant.today) : [],
  );

  async function report(change: ReportChange): Promise<boolean> {
    const problems = await edit
      .apply(`Report on ${change.job}, step ${change.step}`, (tables) =>
        withReport(tables, app.plant!.today, working.value!, change, followed.value!),
      )
      .catch((error: unknown) => {
        if (error instanceof InputError) return error.problems;
        throw error;
      });
    if (problems.length > 0) app.report ??= { title: 'The report was not saved', problems };
    return problems.length === 0;
  }

  /** Only while there is a current plan. */
  function reportAsPlanned(until: number): Promise<boolean> {
    const [schedule, times] = [app.schedule!, followed.value!];
    return edit.applyAndTell(`Report all as planned up to ${formatMoment(until)}`, (tables) =>
      withAllAsPlanned(tables, app.plant!.today, schedule, until, times),
    );
  }

  return {
    filter,
    machine,
    sought,
    now,
    chosenMoment,
    moment,
    working,
    followed,
    rows,
    warnings,
    report,
    reportAsPlanned,
  };
});
