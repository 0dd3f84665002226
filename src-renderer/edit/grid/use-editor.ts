import { computed, ref, shallowRef } from 'vue';
import { spotsIn, type Sheet } from './sheet';
import type { Selection } from './use-selection';

const MOST_SUGGESTIONS = 8;

export type Editor = ReturnType<typeof useEditor>;

/** Those that begin with the text come first. None once the text is one of them, so that the arrows move on. */
function matching(codes: string[], text: string): string[] {
  if (codes.includes(text)) return [];
  const wanted = text.trim().toLowerCase();
  const holding = codes.filter((code) => code.toLowerCase().includes(wanted));
  const beginning = holding.filter((code) => code.toLowerCase().startsWith(wanted));
  return [...new Set([...beginning.slice(0, MOST_SUGGESTIONS), ...holding.slice(0, MOST_SUGGESTIONS)])].slice(
    0,
    MOST_SUGGESTIONS,
  );
}

/** Typing in the active cell. While `replacing`, the arrows leave the cell; while `amending`, they move the caret. */
export function useEditor(sheet: Sheet, selection: Selection) {
  const mode = ref<'replacing' | 'amending' | null>(null);
  const text = ref('');
  const codes = shallowRef<string[]>([]);
  const suggestions = computed(() => (mode.value ? matching(codes.value, text.value) : []));
  const highlighted = ref(-1);

  function begin(how: 'replacing' | 'amending', initial: string): void {
    if (sheet.isReadOnly) return;
    [mode.value, text.value, highlighted.value] = [how, initial, -1];
    codes.value = [...(sheet.suggestions?.(selection.active.value.column) ?? [])];
  }

  function typed(value: string): void {
    if (mode.value) [text.value, highlighted.value] = [value, -1];
    else begin('replacing', value);
  }

  function cancel(): void {
    [mode.value, text.value] = [null, ''];
  }

  function commit({ everywhere = false } = {}): void {
    if (!mode.value) return;
    const value = suggestions.value[highlighted.value] ?? text.value;
    cancel();
    const spots = everywhere ? spotsIn(selection.area.value) : [selection.active.value];
    sheet.write(
      spots.map((spot) => ({ ...spot, text: value })),
      spots.length > 1 ? 'Fill' : undefined,
    );
  }

  const amend = (): void => begin('amending', sheet.text(selection.active.value));

  return { mode, text, suggestions, highlighted, begin, amend, typed, cancel, commit };
}
