import { defineStore } from 'pinia';
import { computed, watch } from 'vue';
import type { PairName } from '../../src-core/allocation/allocate';
import { withMoreDaysEarly } from '../../src-core/allocation/earliness';
import { withPairRule } from '../../src-core/allocation/pair-rules';
import { DEFAULT_ALLOCATION } from '../../src-core/allocation/settings';
import type { PairRule } from '../../src-core/plant/tables';
import type { ViewId } from '../allocation/views';
import { counted } from '../format';
import type { Cell } from '../load/cell';
import { useAppStore } from './app';
import { useEditStore } from './edit';
import { useNavigationStore } from './navigation';
import { perPlant } from './per-plant';

const RULE_VERBS = { force: 'Force', forbid: 'Forbid', free: 'Free' };

/** The Allocation screen. While it is in sight, a search begins whenever there is no allocation of the plant as it is. */
export const useAllocationStore = defineStore('allocation', () => {
  const [app, edit, navigation] = [useAppStore(), useEditStore(), useNavigationStore()];
  const view = perPlant<ViewId>('matrix');
  const seconds = perPlant(DEFAULT_ALLOCATION.seconds);
  const filter = perPlant('');
  /** The selected cell of each grid. */
  const [pair, machineDay, itemDay] = [0, 1, 2].map(() => perPlant<Cell | null>(null));

  const isBusy = computed(() => Boolean(app.allocation?.activity));
  /** There is an allocation, and it is one of the plant as it is. */
  const isReady = computed(() =>
    Boolean(app.allocation?.allocation && app.allocation.isCurrent && !app.allocation.isEarlier),
  );

  let searches = 0;
  function allocate(): Promise<unknown> {
    // Each search takes other turns than the one before, from whose result it starts.
    const settings = { seconds: seconds.value, seed: DEFAULT_ALLOCATION.seed + (app.allocation ? ++searches : 0) };
    return app.ask('No allocation could be made', (service) => service.allocate(settings));
  }
  watch(
    () => navigation.screen === 'allocation' && Boolean(app.plant?.tables.orders.length) && !app.allocation?.isCurrent,
    (isNeeded) => isNeeded && allocate(),
    { immediate: true },
  );

  const tryDaysEarly = () => app.ask('More days could not be tried', (service) => service.tryDaysEarly());

  async function apply(): Promise<void> {
    if ((await app.ask('The allocation could not be applied', (service) => service.applyAllocation())) !== null) return;
    const late = app.schedule?.kpis.lateOrders;
    const outcome = late ? `with ${counted(late, 'late order')}` : 'and no order is late';
    const next = app.published && app.entered === null ? ' Publish it for new dispatch lists.' : '';
    app.notice = { text: `The plan now follows the allocation, ${outcome}.${next}`, offersUndo: true };
  }

  const setRule = (name: PairName, rule: PairRule | null): Promise<boolean> =>
    edit.applyAndTell(`${RULE_VERBS[rule ?? 'free']} ${name.item} on ${name.machine}`, (tables) =>
      withPairRule(tables, name, rule),
    );

  const keepOnlyOn = ({ item, machine }: PairName, machines: string[]): Promise<boolean> =>
    edit.applyAndTell(`Make ${item} only on ${machine}`, (tables) =>
      machines.reduce(
        (now, each) => withPairRule(now, { item, machine: each }, each === machine ? 'force' : 'forbid'),
        tables,
      ),
    );

  const allowMoreDays = (days: number): Promise<boolean> =>
    edit.applyAndTell(`Allow ${counted(days, 'day')} more early`, (tables) => withMoreDaysEarly(tables, days));

  function showPair({ item, machine }: PairName): void {
    [view.value, filter.value, pair.value] = ['matrix', '', { row: item, column: machine }];
  }

  function showLoad(machine: string, day: number): void {
    [view.value, machineDay.value] = ['load', { row: machine, column: String(day) }];
  }

  return {
    view,
    seconds,
    filter,
    pair,
    machineDay,
    itemDay,
    isBusy,
    isReady,
    allocate,
    stop: () => app.ask('The search could not be stopped', (service) => service.stopAllocating()),
    tryDaysEarly,
    apply,
    setRule,
    keepOnlyOn,
    allowMoreDays,
    showPair,
    showLoad,
  };
});
