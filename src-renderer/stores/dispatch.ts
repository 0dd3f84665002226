import { defineStore } from 'pinia';
import { computed, markRaw, nextTick, shallowRef, watch, watchEffect } from 'vue';
import { listsBySheet, type DispatchHeading, type SheetUnit } from '../../src-core/dispatch/dispatch-html';
import { defaultDispatchDay, dispatchLists } from '../../src-core/dispatch/dispatch-lists';
import { floorOf } from '../../src-core/dispatch/floor';
import { shiftName, shiftsOn } from '../../src-core/dispatch/shifts';
import { buildPlant } from '../../src-core/plant/build-plant';
import { localDay, wallClock } from '../../src-core/plant/time';
import type { Grid } from '../../src-core/reports/grid';
import { dispatchGrid } from '../../src-core/reports/plan-grids';
import { download } from '../service/browser-files';
import { desktop } from '../service/desktop';
import { useAppStore } from './app';
import { useNavigationStore } from './navigation';
import { perPlant } from './per-plant';
import { usePlanStore } from './plan';
import { usePublishedPlan } from './published';

export const useDispatchStore = defineStore('dispatch', () => {
  const [app, plans, navigation] = [useAppStore(), usePlanStore(), useNavigationStore()];
  const chosenDay = perPlant<string | null>(null);
  const chosenShift = perPlant('');
  const by = perPlant<SheetUnit>('machine');
  /** One machine or work center. Null: all. */
  const only = perPlant<string | null>(null);
  watch(by, () => (only.value = null), { flush: 'sync' });
  const chosenSource = perPlant<'published' | 'working'>('published');
  const source = computed(() => (app.published ? chosenSource.value : 'working'));

  const isSeparate = computed(() => source.value === 'published' && !app.published?.isCurrent);
  const published = usePublishedPlan(() => isSeparate.value && navigation.screen === 'dispatch');
  // One that cannot be read has been reported, and leaves only the working plan to print.
  watchEffect(() => isSeparate.value && published.plan.value === null && (chosenSource.value = 'working'));

  const plan = computed(() => {
    if (!isSeparate.value) return plans.plan;
    const whole = published.plan.value;
    return whole ? markRaw({ plant: buildPlant(whole.tables, whole.today), schedule: whole.schedule }) : null;
  });
  const tables = computed(() => (isSeparate.value ? published.plan.value : app.plant)?.tables);
  const day = computed(
    () =>
      chosenDay.value ??
      (plan.value ? defaultDispatchDay(plan.value.plant, plan.value.schedule, localDay()) : localDay()),
  );
  const shifts = computed(() => (tables.value ? shiftsOn(tables.value, day.value) : []));
  /** Undefined: the whole day, also on a day that lacks the chosen shift. */
  const shift = computed(() => shifts.value.find((each) => shiftName(each) === chosenShift.value));
  const floor = computed(() =>
    plan.value && plans.plant
      ? floorOf(plans.plant, app.plant!.tables, plan.value.schedule, plan.value.plant)
      : undefined,
  );
  const lists = computed(() => {
    const options = { shift: shift.value, floor: floor.value };
    return plan.value ? dispatchLists(plan.value.plant, plan.value.schedule, day.value, undefined, options) : [];
  });
  const sheets = computed(() => listsBySheet(lists.value, by.value));
  const toPrint = computed(() =>
    (only.value === null ? lists.value : (sheets.value.get(only.value) ?? [])).filter(({ rows }) => rows.length > 0),
  );

  const printedAt = shallowRef(wallClock());
  const stampNow = (): string => (printedAt.value = wallClock());
  const heading = computed((): DispatchHeading => ({
    plantName: app.plant?.name ?? '',
    published: source.value === 'published' || app.published?.isCurrent ? app.published?.at : undefined,
    at: printedAt.value,
    by: by.value,
  }));
  const title = computed(() =>
    ['Dispatch', day.value, shift.value && shiftName(shift.value).replaceAll(':', '')].filter(Boolean).join(' '),
  );

  /** What is printed is the Dispatch screen's preview, so that screen comes up first. False if it is empty. */
  async function preview(): Promise<boolean> {
    navigation.screen = 'dispatch';
    if (app.entered !== null) return false;
    await nextTick();
    await published.arrival();
    stampNow();
    await nextTick();
    return toPrint.value.length > 0;
  }

  async function print(): Promise<void> {
    if (await preview()) window.print();
  }

  /** A browser makes its PDF in the print dialog. */
  async function savePdf(): Promise<void> {
    const shell = desktop;
    if (!shell) return print();
    if (!(await preview())) return;
    const base64 = await app.ask('The PDF could not be made', async () => ({
      ok: true,
      value: await shell.printToPdf(),
    }));
    if (base64) download({ name: `${heading.value.plantName} ${title.value.toLowerCase()}.pdf`, base64 });
  }

  function grid(): Grid {
    stampNow();
    return dispatchGrid(day.value, toPrint.value, heading.value);
  }

  const choices = { chosenDay, chosenShift, chosenSource, by, only };
  return {
    ...choices,
    source,
    plan,
    day,
    shifts,
    shift,
    sheets,
    toPrint,
    heading,
    title,
    stampNow,
    print,
    savePdf,
    grid,
  };
});
