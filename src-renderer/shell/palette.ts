import { shallowRef, watch, type ShallowRef } from 'vue';
import { useDarkTheme } from './theme';

const NAMES = [
  'font',
  'surface',
  'ground',
  'hover',
  'line',
  'line-strong',
  'text',
  'muted',
  'accent',
  'accent-soft',
  'good',
  'bad',
  'warning',
  'warning-soft',
  'closed',
  'grid',
  'work',
  'work-lit',
  'late',
  'late-stripe',
  'setup',
  'waiting',
  'spotlight',
  'buffer-arrived',
  'buffer-green',
  'buffer-yellow',
  'buffer-red',
  'buffer-black',
] as const;
export type Palette = Record<(typeof NAMES)[number], string>;

function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  return Object.fromEntries(NAMES.map((name) => [name, style.getPropertyValue(`--${name}`)])) as Palette;
}

/** The theme's variables for a canvas, which cannot refer to them as CSS does. */
export function usePalette(): ShallowRef<Palette> {
  const palette = shallowRef(readPalette());
  watch(useDarkTheme(), () => requestAnimationFrame(() => (palette.value = readPalette())));
  return palette;
}
