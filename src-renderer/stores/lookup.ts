import { defineStore } from 'pinia';
import { computed } from 'vue';
import { jobEntries, lookUp, plantEntries } from '../../src-core/insight/lookup';
import { useAppStore } from './app';
import { perPlant } from './per-plant';
import { usePlanStore } from './plan';

const HITS_SHOWN = 50;

/** The search for orders, jobs, items and machines. Its lists are made when they are first needed. */
export const useLookupStore = defineStore('lookup', () => {
  const [app, plans] = [useAppStore(), usePlanStore()];
  const isOpen = perPlant(false);

  // A printed list may name a job that has been finished or dropped since.
  const jobs = computed(() => {
    const planned = app.schedule?.jobs ?? [];
    const names = new Set(planned.map(({ job }) => job));
    return [...planned, ...(app.plant?.tables.issued ?? []).filter(({ job }) => !names.has(job))];
  });
  const ofPlant = computed(() => (plans.plant ? plantEntries(plans.plant) : []));
  const ofJobs = computed(() => jobEntries(jobs.value));

  return { isOpen, jobs, find: (query: string) => lookUp([ofPlant.value, ofJobs.value], query, HITS_SHOWN) };
});
