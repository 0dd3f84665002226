// Runs the built main and preload bundles against the stand-in for Electron.
import { join } from 'node:path';
import { createBirpc } from 'birpc';
import { expect, onTestFinished, vi } from 'vitest';
import { temporaryFolder } from '../service/small-plant';
import { standInElectron } from './stand-in-electron';

const BUILT_MAIN = join(import.meta.dirname, '../../../out/main/desktop.js');

export const until = (condition) => vi.waitUntil(condition, { timeout: 45_000, interval: 20 });
export const cancellable = (fields) => ({ preventDefault: vi.fn(), ...fields });

export async function load(words = [], { main = BUILT_MAIN, ...options } = {}) {
  const folder = temporaryFolder();
  const standIn = standInElectron(options);
  const { argv } = process;
  process.argv = ['electron', '--inspect=0', ...(options.isPackaged ? [] : ['the-app']), ...words];
  vi.stubEnv('DRUMLINE_HOME', join(folder, 'home'));
  vi.resetModules();
  vi.doMock('electron', () => standIn.electron);
  await import(main).finally(() => (process.argv = argv));
  return { ...standIn, folder };
}

export async function start(loaded) {
  const { electron, seen, becomeReady, folder } = loaded ?? (await load());
  becomeReady();
  await until(() => seen.windows[0]?.url || electron.dialog.showErrorBox.mock.calls.length);
  expect(electron.dialog.showErrorBox.mock.calls).toEqual([]);
  async function quit() {
    electron.app.emit('will-quit', cancellable());
    await until(() => electron.app.exit.mock.calls.length);
  }
  onTestFinished(quit);

  const [window] = seen.windows;
  const shell = window.runPreload().drumline;
  const service = createBirpc({ changed() {} }, { post: shell.post, on: shell.onMessage });
  const menuItem = (id) => seen.menu.flatMap((menu) => menu.submenu ?? []).find((item) => item.id === id);
  return { electron, seen, folder, window, shell, service, menuItem, quit };
}
