import { defineStore } from 'pinia';
import { computed, markRaw, watch } from 'vue';
import { buildPlant } from '../../src-core/plant/build-plant';
import { LIVE } from '../../src-core/what-if/change';
import type { Effort } from '../../src-core/what-if/effort';
import type { Standing } from '../../src-main/service/api';
import type { Viewport } from '../gantt/viewport';
import type { Side } from '../what-if/side';
import { LIVE_NAME } from '../what-if/wording';
import { useAppStore } from './app';
import { useNavigationStore } from './navigation';
import { perPlant } from './per-plant';
import { useWhatIfStore } from './what-ifs';

/** The plans of the ticked what-ifs. They are asked for and fetched only while the What if screen is shown. */
export const useComparisonStore = defineStore('comparison', () => {
  const [app, whatIfs, navigation] = [useAppStore(), useWhatIfStore(), useNavigationStore()];
  const isShown = computed(() => navigation.screen === 'what-if' && app.entered === null && app.connection === 'open');
  /** The live plant's, and those of the ticked what-ifs. */
  const standings = computed(() =>
    app.comparison.standings.filter(({ id }) =>
      id === LIVE ? whatIfs.ticked.length > 0 : whatIfs.ticked.includes(id),
    ),
  );
  const having = (...statuses: Standing['status'][]): Standing[] =>
    standings.value.filter(({ status }) => statuses.includes(status));
  const nameOf = (id: number): string => app.whatIfs.find((each) => each.id === id)?.name ?? LIVE_NAME;

  const isStopped = perPlant(false);
  async function start(): Promise<void> {
    isStopped.value = false;
    await app.ask('The what-ifs could not be planned', (service) => service.compareWhatIfs(whatIfs.ticked));
  }
  async function stop(): Promise<void> {
    isStopped.value = true;
    await app.ask('The comparison could not be stopped', (service) => service.stopComparing());
  }
  watch(
    () => isShown.value && standings.value.map(({ id }) => id).join(),
    (ids) => ids && start(),
    { immediate: true },
  );
  watch(
    () => isShown.value && !isStopped.value && having('outdated').length > 0 && app.comparison,
    (isDue) => isDue && start(),
  );

  /** By edition. */
  const fetched = perPlant(new Map<number, Omit<Side, 'name'>>());
  const editions = computed(
    () =>
      isShown.value &&
      having('solved')
        .map(({ edition }) => edition)
        .join(),
  );
  watch(
    editions,
    async (wanted) => {
      if (wanted === false) return;
      const plans: typeof fetched.value = new Map();
      for (const { id, edition } of having('solved')) {
        const known = fetched.value.get(edition);
        const whole = known ?? (await app.ask('A plan could not be read', (service) => service.whatIfPlan(id)));
        if (wanted !== editions.value) return;
        if (whole) plans.set(edition, known ?? markRaw({ ...whole, id, plant: buildPlant(whole.tables, whole.today) }));
      }
      fetched.value = plans;
    },
    { immediate: true },
  );

  const chosenReference = perPlant(LIVE);
  /** The one that differences count from comes first. It stays the same array while it has the same plans and names. */
  const sides = computed<Side[]>((last = []) => {
    const isFirst = ({ id }: Side): number => Number(id === chosenReference.value);
    const all = [...fetched.value.values()]
      .filter(({ id }) => having('solved').some((standing) => standing.id === id))
      .map((side) => ({ ...side, name: nameOf(side.id) }))
      .sort((a, b) => isFirst(b) - isFirst(a));
    const isSame = (side: Side, at: number): boolean =>
      side.schedule === last[at].schedule && side.name === last[at].name;
    return all.length === last.length && all.every(isSame) ? last : markRaw(all);
  });

  return {
    standings,
    having,
    nameOf,
    isStopped,
    start,
    stop,
    sides,
    chosenReference,
    view: perPlant('figures'),
    chartView: perPlant<Viewport | null>(null),
    /** The order that is lit in every chart. */
    selectedOrder: perPlant<string | null>(null),
    setEffort: (effort: Effort) =>
      app.ask('The effort could not be saved', (service) => service.setComparingEffort(effort)),
  };
});
