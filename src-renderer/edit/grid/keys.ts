// The keys of a spreadsheet.
import { localDay } from '../../../src-core/plant/time';
import { clear, fillFromEdge } from './blocks';
import type { Sheet } from './sheet';
import type { Editor } from './use-editor';
import type { Selection } from './use-selection';

export interface KeyContext {
  sheet: Sheet;
  selection: Selection;
  editor: Editor;
  pageRows(): number;
  travel(direction: 'undo' | 'redo'): void;
  openMenu(): void;
}

/** One that gives false leaves the key to the browser. */
type Bindings = Partial<Record<string, () => unknown>>;

const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

function movingKeys({ selection, pageRows }: KeyContext, extending: boolean): Bindings {
  const { move, goTo, active, last } = selection;
  const arrows = Object.entries(ARROWS).flatMap(([key, [rows, columns]]) => [
    [key, () => move(rows, columns, { extending })],
    [`Ctrl+${key}`, () => move(rows, columns, { extending, toEdge: true })],
  ]);
  return {
    ...Object.fromEntries(arrows),
    Tab: () => selection.tab(extending ? -1 : 1),
    Enter: () => selection.enter(extending ? -1 : 1),
    PageUp: () => move(-pageRows(), 0, { extending }),
    PageDown: () => move(pageRows(), 0, { extending }),
    Home: () => goTo({ ...active.value, column: 0 }, extending),
    End: () => goTo({ ...active.value, column: last.value.column }, extending),
    'Ctrl+Home': () => goTo({ row: 0, column: 0 }, extending),
  };
}

function restingKeys(context: KeyContext, isShifted: boolean): Bindings {
  const { sheet, selection, editor, travel, openMenu } = context;
  const [active, area] = [selection.active.value, selection.area.value];
  const insert = (): void => sheet.insertRows?.(area);
  return {
    ...movingKeys(context, isShifted),
    'Ctrl+End': () => selection.goTo({ ...selection.last.value, row: sheet.rowCount - 1 }, isShifted),
    'Ctrl+a': () => selection.selectAll(),
    'Ctrl+ ': () => selection.selectAll({ left: area.left, right: area.right }),
    ' ': () => isShifted && selection.selectAll({ top: area.top, bottom: area.bottom }),
    F2: editor.amend,
    F10: () => isShifted && openMenu(),
    'Alt+Enter': openMenu,
    'Alt+ArrowDown': () => editor.begin('replacing', ''),
    Backspace: () => editor.begin('replacing', ''),
    Delete: () => clear(sheet, area),
    Escape: () => sheet.discard(active),
    'Ctrl+;': () => editor.begin('replacing', localDay()),
    'Ctrl+d': () => fillFromEdge(sheet, area, 'down'),
    'Ctrl+r': () => fillFromEdge(sheet, area, 'right'),
    'Ctrl++': insert,
    'Ctrl+=': () => isShifted && insert(),
    'Ctrl+-': () => sheet.deleteRows?.(area),
    'Ctrl+z': () => travel(isShifted ? 'redo' : 'undo'),
    'Ctrl+y': () => travel('redo'),
  };
}

function typingKeys(context: KeyContext, isShifted: boolean): Bindings {
  const { mode, suggestions, highlighted, commit, cancel } = context.editor;
  const moving = movingKeys(context, isShifted);
  const leaving = ['Tab', 'Enter', ...(mode.value === 'replacing' ? Object.keys(ARROWS) : [])];
  const highlight = (step: number) => (): void => {
    highlighted.value = Math.max(-1, Math.min(suggestions.value.length - 1, highlighted.value + step));
  };
  return {
    ...Object.fromEntries(leaving.map((key) => [key, () => (commit(), moving[key]!())])),
    ...(suggestions.value.length > 0 && { ArrowDown: highlight(1), ArrowUp: highlight(-1) }),
    'Ctrl+Enter': () => commit({ everywhere: true }),
    F2: () => (mode.value = mode.value === 'amending' ? 'replacing' : 'amending'),
    Escape: cancel,
  };
}

export function keyHandler(context: KeyContext): (event: KeyboardEvent) => void {
  let wasEscape = false;
  return (event) => {
    // These keys belong to an input method, as for Korean, until it has finished its letter.
    if (event.isComposing || event.key === 'Shift') return;
    const isTyping = context.editor.mode.value !== null;
    const isLeaving = wasEscape && event.key === 'Tab';
    wasEscape = event.key === 'Escape' && !isTyping;
    if (isLeaving) return;
    const modifiers = (event.ctrlKey || event.metaKey ? 'Ctrl+' : '') + (event.altKey ? 'Alt+' : '');
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const binding = (isTyping ? typingKeys : restingKeys)(context, event.shiftKey)[modifiers + key];
    if (binding && binding() !== false) event.preventDefault();
  };
}
