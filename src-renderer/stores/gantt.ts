import { defineStore } from 'pinia';
import type { Grouping } from '../gantt/rows';
import type { Viewport } from '../gantt/viewport';
import { perPlant } from './per-plant';

/** How the chart was left, so that it is the same on coming back from another screen. */
export const useGanttStore = defineStore('gantt', () => ({
  grouping: perPlant<Grouping>('machine'),
  view: perPlant<Viewport | null>(null),
  /** Hide the machines that do no work for the selected order. */
  onlyChain: perPlant(false),
}));
