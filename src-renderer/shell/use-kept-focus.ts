import { nextTick, watch } from 'vue';

/** An inert window loses its focus. This gives it back, unless something else has taken it meanwhile. */
export function useKeptFocus(isInert: () => boolean): void {
  let focused: Element | null = null;
  watch(isInert, async (inert) => {
    if (inert) return void (focused = document.activeElement);
    await nextTick();
    if (document.activeElement === document.body && focused instanceof HTMLElement) focused.focus();
  });
}
