import { extname, join } from 'node:path';
import { app, BrowserWindow } from 'electron';
import { PRELOAD_FILE } from '../service/folders';

/** A window that shows the app and can do nothing else. */
export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Drumline',
    width: 1440,
    height: 900,
    minWidth: 900,
    minHeight: 600,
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

  const { webContents } = window;
  // The screens may reload themselves.
  webContents.on('will-navigate', (event) => {
    if (event.url !== webContents.getURL()) event.preventDefault();
  });
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.session.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  // Electron asks where to save a download that is given no path.
  webContents.session.on('will-download', (_event, item) => {
    const extension = extname(item.getFilename()).slice(1);
    item.setSaveDialogOptions({
      defaultPath: join(app.getPath('documents'), item.getFilename()),
      filters: [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }],
    });
  });
  return window;
}
