import { createGlobalState, useDark } from '@vueuse/core';

/** Follows the system until the planner picks the other theme. */
export const useDarkTheme = createGlobalState(() =>
  useDark({ storageKey: 'drumline-theme', disableTransition: false }),
);
