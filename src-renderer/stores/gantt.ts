import { defineStore } from 'pinia';
import { ref } from 'vue';
import type { Grouping } from '../gantt/rows';
import type { Viewport } from '../gantt/viewport';
import { perPlant } from './per-plant';

/** How the chart was left, so that it is the same on coming back from another screen. */
export const useGanttStore = defineStore('gantt', () => ({
  grouping: perPlant<Grouping>('machine'),
  view: perPlant<Viewport | null>(null),
  /** Hide the machines that do no work for the selected order. */
  onlyChain: perPlant(false),
  /** The machine that was last asked for by name. */
  markedMachine: perPlant<string | null>(null),
  /** How many requests to bring an order into view have been met. One may come while the chart is not shown. */
  revealed: ref(0),
}));
