import { useIntervalFn } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import type { LoadGrouping, PeriodUnit } from '../../src-core/insight/load';
import { purchaseLines } from '../../src-core/insight/purchase-list';
import { shortagesOf } from '../../src-core/insight/shortages';
import { stockMoves, type StockMoves } from '../../src-core/insight/stock';
import { localDay } from '../../src-core/plant/time';
import { useNavigationStore } from './navigation';
import { perPlant } from './per-plant';
import { usePlanStore } from './plan';

const CLOCK_MILLISECONDS = 60_000;

/** What the Home, Load and Material screens work out from the plan, and how each was left. */
export const useInsightStore = defineStore('insight', () => {
  const [plans, navigation] = [usePlanStore(), useNavigationStore()];
  // The app may stay open overnight.
  const today = ref(localDay());
  useIntervalFn(() => (today.value = localDay()), CLOCK_MILLISECONDS);

  const moves = computed((): StockMoves =>
    plans.plan ? stockMoves(plans.plan.plant, plans.plan.schedule) : new Map(),
  );
  const shortages = computed(() => shortagesOf(moves.value));
  const purchases = computed(() => (plans.plan ? purchaseLines(plans.plan.schedule, today.value) : []));
  const materialTab = perPlant<'stock' | 'purchases'>('stock');
  const item = perPlant<string | null>(null);

  const unit = perPlant<PeriodUnit>('day');
  const grouping = perPlant<LoadGrouping>('machine');
  /** The machine or work center, and a time in the period. */
  const cell = perPlant<{ name: string; time: number } | null>(null);

  function showLoad(workCenter: string): void {
    [navigation.screen, grouping.value, cell.value] = ['load', 'work-center', { name: workCenter, time: 0 }];
  }

  function showPurchases(): void {
    [navigation.screen, materialTab.value] = ['material', 'purchases'];
  }

  return { today, moves, shortages, purchases, materialTab, item, unit, grouping, cell, showLoad, showPurchases };
});
