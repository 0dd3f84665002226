// The menus that do not depend on the app's state.
import { join } from 'node:path';
import { shell, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import { RENDERER_FOLDER } from '../service/folders';

const NOTICES_FILE = join(RENDERER_FOLDER, '..', 'THIRD-PARTY-NOTICES.txt');

export const isMac = process.platform === 'darwin';
export const separator: Item = { type: 'separator' };

export function editMenu({ webContents }: BrowserWindow): Item {
  // The screens undo the plant's changes on these keys, so a click presses them. Keys that they let pass are a text field's.
  const historyItem = (id: 'undo' | 'redo', label: string, keyCode: string, accelerator: string): Item => ({
    id,
    label,
    accelerator,
    click(_item, _window, { triggeredByAccelerator }) {
      if (triggeredByAccelerator) return webContents[id]();
      for (const type of ['keyDown', 'keyUp'] as const)
        webContents.sendInputEvent({ type, keyCode, modifiers: [isMac ? 'meta' : 'control'] });
    },
  });
  return {
    label: '&Edit',
    submenu: [
      historyItem('undo', 'Undo', 'Z', 'CmdOrCtrl+Z'),
      historyItem('redo', 'Redo', 'Y', isMac ? 'Shift+Cmd+Z' : 'Ctrl+Y'),
      separator,
      { role: 'cut' },
      { role: 'copy' },
      { role: 'paste' },
      { role: 'selectAll' },
    ],
  };
}

export const viewMenu: Item = {
  label: '&View',
  submenu: [
    { role: 'resetZoom' },
    { role: 'zoomIn' },
    // On many keyboards the plus sign needs Shift.
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
    { role: 'zoomOut' },
    separator,
    { role: 'togglefullscreen' },
  ],
};

export const helpMenu: Item = {
  label: '&Help',
  role: 'help',
  submenu: [
    { id: 'notices', label: 'Third-Party Notices', click: () => void shell.openPath(NOTICES_FILE) },
    // macOS has it in the app's own menu.
    { role: 'about', visible: !isMac },
  ],
};
