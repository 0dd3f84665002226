import { useEventListener } from '@vueuse/core';
import { useTypingStore } from '../edit/typing-store';

const TEXT_FIELDS = 'input:not([type=radio], [type=checkbox]), textarea';

/** Ctrl+Z and Ctrl+Y, except where they are a field's or a dialog's own. */
export function useUndoKeys(): void {
  useEventListener('keydown', (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
    if ((event.target as Element).matches?.(TEXT_FIELDS) || document.querySelector('dialog[open]')) return;
    event.preventDefault();
    void useTypingStore().travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  });
}
