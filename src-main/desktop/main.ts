// The desktop host: one window on the service.
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { app, dialog } from 'electron';
import { Engine } from '../engine/engine';
import { createService, type RunningService } from '../service/create-service';
import { homeFolder } from '../service/folders';
import { messageOf } from '../service/outcome';
import { surroundingsWith } from '../service/surroundings';
import { APP_URL, registerAppScheme, serveAppScheme } from './app-scheme';
import { createBridge } from './bridge';
import { keepMenuCurrent } from './menu';
import { forkUtilityEngine } from './utility-engine';
import { bringForward, createWindow } from './window';

/** As in electron-builder.yml. By this Windows knows the window and the installer's shortcut for one app. */
const APP_ID = 'app.drumline.desktop';

/** Brings the window forward, and opens the paths if there are any. */
type Show = (paths: string[]) => void;

function pathsOnCommandLine(): string[] {
  const words = process.argv.slice(1).filter((word) => !word.startsWith('-'));
  // Unpackaged, Electron's first argument is the app itself.
  return words.slice(app.isPackaged ? 0 : 1).map((word) => resolve(word));
}

function saveBeforeQuitting(running: RunningService): void {
  app.once('will-quit', (event) => {
    event.preventDefault();
    void running.shutDown().finally(() => app.exit());
  });
}

async function start(): Promise<Show> {
  await app.whenReady();
  serveAppScheme();
  const running = await createService(surroundingsWith(new Engine(forkUtilityEngine)));
  saveBeforeQuitting(running);

  const window = createWindow();
  // When Windows shuts down, it does not ask the app to quit.
  window.on('session-end', () => app.quit());
  const bridge = createBridge(window, running);
  await keepMenuCurrent(running, window, bridge);
  await window.loadURL(APP_URL);
  return (paths) => {
    bringForward(window);
    if (paths.length > 0) bridge.openPaths(paths);
  };
}

function run(paths: string[]): void {
  if (process.platform === 'win32' && app.isPackaged) app.setAppUserModelId(APP_ID);
  registerAppScheme();
  const started = start().catch((error: unknown) => {
    dialog.showErrorBox('Drumline cannot start', messageOf(error));
    app.exit(1);
  });
  const show: Show = (chosen) => void started.then((showNow) => showNow?.(chosen));
  show(paths);
  // macOS sends this before the app is ready when a file is what starts it.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show([path]);
  });
  app.on('second-instance', (_event, _words, _folder, data) =>
    show((data as { paths?: string[] } | null)?.paths ?? []),
  );
  app.on('window-all-closed', () => app.quit());
}

if (process.env.DRUMLINE_HOME) {
  const userData = resolve(homeFolder(), '.window');
  // Electron refuses a folder that does not exist.
  mkdirSync(userData, { recursive: true });
  app.setPath('userData', userData);
}
const paths = pathsOnCommandLine();
// Chromium reorders a second instance's arguments, so that hands over its paths itself.
if (app.requestSingleInstanceLock({ paths })) run(paths);
else app.quit();
