import { blockOfText, textOfBlock } from '../../../src-core/editing/clipboard-text';
import { useAppStore } from '../../stores/app';
import { clear, paste, textsIn } from './blocks';
import type { Sheet } from './sheet';
import type { Editor } from './use-editor';
import type { Selection } from './use-selection';

/** The handlers of the clipboard's events. While a cell is typed in they are the text's own, unless a block comes. */
export function useClipboard(sheet: Sheet, selection: Selection, editor: Editor) {
  const app = useAppStore();

  function copy(event: ClipboardEvent): void {
    if (editor.mode.value) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', textOfBlock(textsIn(sheet, selection.area.value)));
    if (event.type === 'cut') clear(sheet, selection.area.value);
  }

  function receive(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (editor.mode.value && !/\t|\n./s.test(text)) return;
    event.preventDefault();
    editor.cancel();
    if (sheet.isReadOnly || text === '') return;
    const covered = paste(sheet, selection.area.value, blockOfText(text));
    if (typeof covered === 'string') app.notice = { text: covered };
    else selection.select(covered);
  }

  return { copy, cut: copy, paste: receive };
}
