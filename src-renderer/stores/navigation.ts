import { defineStore } from 'pinia';
import { perPlant } from './per-plant';

export type ScreenId = 'plan' | 'dispatch';

export const useNavigationStore = defineStore('navigation', () => ({ screen: perPlant<ScreenId>('plan') }));
