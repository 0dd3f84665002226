import { Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import type { AppState } from '../service/api';
import type { RunningService } from '../service/create-service';
import type { MenuCommand } from '../service/shell-api';
import type { Bridge } from './bridge';
import { editMenu, helpMenu, isMac, separator, viewMenu } from './fixed-menus';

/** What the menus show of the app's state. */
const factsOf = ({ recent, plant, readOnly, schedule, search, published }: AppState) => ({
  recent,
  isOpen: plant !== null,
  isEditable: plant !== null && readOnly === null,
  hasPlan: schedule !== null || published !== null,
  isSearching: search.running,
});

function menuTemplate(
  { recent, isOpen, isEditable, hasPlan, isSearching }: ReturnType<typeof factsOf>,
  window: BrowserWindow,
  bridge: Bridge,
): Item[] {
  function item(id: MenuCommand, label: string, accelerator?: string, enabled = true): Item {
    return { id, label, accelerator, enabled, click: () => bridge.command(id) };
  }
  // A single & would mark the next letter as a shortcut.
  const recentItems = recent.map(({ name, path }) => ({
    label: name.replaceAll('&', '&&'),
    click: () => bridge.openPaths([path]),
  }));

  return [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('new', 'New Plant…', 'CmdOrCtrl+N'),
        item('open', 'Open…', 'CmdOrCtrl+O'),
        item('open-folder', 'Open Folder of CSV Files…', 'CmdOrCtrl+Shift+O'),
        { id: 'recent', label: 'Open Recent', enabled: recent.length > 0, submenu: recentItems },
        item('close', 'Close Plant', 'CmdOrCtrl+Shift+W', isOpen),
        separator,
        item('import', 'Import into This Plant…', 'CmdOrCtrl+I', isEditable),
        item('export', 'Export Workbook…', 'CmdOrCtrl+E', isOpen),
        item('template', 'Save Blank Template…'),
        item('backups', 'Backups…'),
        separator,
        item('print', 'Print…', 'CmdOrCtrl+P', hasPlan),
        item('save-pdf', 'Save Dispatch Lists as PDF…', undefined, hasPlan),
        separator,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    editMenu(window),
    {
      label: '&Plan',
      submenu: [
        item('find', 'Search…', 'CmdOrCtrl+K', isOpen),
        separator,
        item('optimise', 'Optimise', 'CmdOrCtrl+Enter', isOpen && !isSearching),
        item('stop', 'Stop', 'CmdOrCtrl+.', isSearching),
      ],
    },
    viewMenu,
    { role: 'windowMenu' },
    helpMenu,
  ];
}

export async function keepMenuCurrent(
  { service, subscribe }: RunningService,
  window: BrowserWindow,
  bridge: Bridge,
): Promise<void> {
  let shown = '';
  async function refresh(): Promise<void> {
    const facts = factsOf(await service.state());
    // Replacing the menu closes it, and a search reports many times a second.
    if (window.isDestroyed() || JSON.stringify(facts) === shown) return;
    shown = JSON.stringify(facts);
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(facts, window, bridge)));
  }
  subscribe(() => void refresh());
  await refresh();
}
