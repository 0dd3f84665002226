import { defineStore } from 'pinia';
import { CONFIDENCES } from '../../src-core/promising/quote';
import { perPlant } from './per-plant';

/** The enquiry as it is typed. It outlives the screen, so that the planner can look at what the answer names. */
export const useQuoteStore = defineStore('quote', () => ({
  item: perPlant(''),
  quantity: perPlant<number | null>(null),
  confidence: perPlant<number>(CONFIDENCES.usual),
  /** A day, or blank. */
  wanted: perPlant(''),
}));
