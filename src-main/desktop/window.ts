import { app, BrowserWindow, dialog, screen, type WebContents } from 'electron';
import { PRELOAD_FILE } from '../service/folders';
import { askWhereToSave } from './dialogs';

const FIRST_SIZE = { width: 1440, height: 900 };

function confine(webContents: WebContents): void {
  // The screens may reload themselves.
  webContents.on('will-navigate', (event) => {
    if (event.url !== webContents.getURL()) event.preventDefault();
  });
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.session.setPermissionCheckHandler(() => false);
  webContents.session.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
}

/**
 * Chromium's `Intl` follows the system's language, not its regional format. Its `lang` switch is no help: that is read
 * before the format can be asked for, and turns de-CH into de.
 */
function followRegionalFormat({ debugger: devTools }: WebContents): void {
  devTools.attach();
  // The answer comes only once there is a page. If it is a refusal, the language's format will do.
  devTools.sendCommand('Emulation.setLocaleOverride', { locale: app.getSystemLocale() }).catch(() => {});
}

/** The plant is in this process, so a window that has crashed has only to load again. */
async function offerToReload(window: BrowserWindow): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: 'The window stopped working.',
    detail: 'Your plant is saved.',
    buttons: ['Reload', 'Quit'],
    cancelId: 0,
  });
  if (response === 0) window.reload();
  else app.quit();
}

/** A window that shows the app and can do nothing else. */
export function createWindow(): BrowserWindow {
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: 'Drumline',
    // Under this name Electron keeps the window's size and place, and fits them to the screens of the next start.
    name: 'main',
    windowStatePersistence: true,
    width: Math.min(FIRST_SIZE.width, room.width),
    height: Math.min(FIRST_SIZE.height, room.height),
    minWidth: Math.min(980, room.width),
    minHeight: Math.min(600, room.height),
    show: false,
    webPreferences: {
      preload: PRELOAD_FILE,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  window.once('ready-to-show', () => window.show());
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') void offerToReload(window);
  });
  confine(window.webContents);
  followRegionalFormat(window.webContents);
  askWhereToSave(window);
  return window;
}

export function bringForward(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.focus();
}
