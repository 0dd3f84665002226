import { defineStore } from 'pinia';
import { watch } from 'vue';
import { useAppStore } from './app';
import { perPlant } from './per-plant';

export type ScreenId = 'plan' | 'dispatch';

export const useNavigationStore = defineStore('navigation', () => {
  const app = useAppStore();
  const screen = perPlant<ScreenId>('plan');
  // Who opens a plant that someone else is planning has come for its dispatch lists.
  watch(
    () => app.plant?.path,
    () => app.readOnly?.holder && app.published && (screen.value = 'dispatch'),
    { immediate: true },
  );
  return { screen };
});
