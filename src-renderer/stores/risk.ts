import { defineStore } from 'pinia';
import { computed } from 'vue';
import { mostRuns } from '../../src-core/simulation/runs';
import { DEFAULT_RISK_SETTINGS } from '../../src-core/simulation/risk';
import { useAppStore } from './app';
import { perPlant } from './per-plant';

export const useRiskStore = defineStore('risk', () => {
  const app = useAppStore();
  const runs = perPlant(DEFAULT_RISK_SETTINGS.runs);
  const allowed = computed(() => Math.min(runs.value, mostRuns(app.plant?.tables.orders.length ?? 0)));
  const settings = computed(() => ({ ...DEFAULT_RISK_SETTINGS, runs: allowed.value }));
  return { runs, settings, view: perPlant<'orders' | 'machines'>('orders') };
});
