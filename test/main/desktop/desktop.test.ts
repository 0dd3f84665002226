import { EventEmitter } from 'node:events';
import { join, relative } from 'node:path';
import { expect, test, vi } from 'vitest';
import { loadPlant } from '../../../src-main/service/any-plant';
import { writeCsvFolder } from '../service/small-plant';
import { cancellable, load, start, until } from './launch';

function download({ webContents }) {
  const item = Object.assign(new EventEmitter(), {
    getFilename: () => 'Works.xlsx',
    getSavePath: () => '/saved/Works.xlsx',
    setSaveDialogOptions: vi.fn(),
  });
  webContents.session.emit('will-download', {}, item);
  return item;
}

test('the window is isolated, and can neither navigate, open another nor get permissions', async () => {
  const { options, webContents } = (await start()).window;
  expect(options.webPreferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false });
  const navigation = cancellable({ url: 'file:///dropped/plant.xlsx' });
  webContents.emit('will-navigate', navigation);
  expect(navigation.preventDefault).toHaveBeenCalled();
  expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
  const grant = vi.fn();
  webContents.session.setPermissionRequestHandler.mock.calls[0][0](webContents, 'media', grant);
  expect(grant).toHaveBeenCalledWith(false);
  expect(webContents.session.setPermissionCheckHandler.mock.calls[0][0](webContents, 'media')).toBe(false);
});

test('the page and its script come from the built screens, and nothing else does', async () => {
  const { seen, window } = await start();
  const get = (path) => seen.schemes.app({ url: new URL(path, window.url).href });
  const page = get('');
  expect(page.headers.get('Content-Security-Policy')).toContain("default-src 'self'");
  const script = get(/<script[^>]* src="([^"]+)"/.exec(await page.text())[1]);
  expect([script.status, script.headers.get('Content-Type')]).toEqual([200, 'text/javascript; charset=utf-8']);
  expect([get('..%2fmain/cli.js').status, get('app://other/').status]).toEqual([404, 404]);
});

test('a sample is planned in the utility process, and quitting saves the plan and ends that process', async () => {
  const { service, seen, quit } = await start();
  expect(await service.openSample((await service.state()).samples[0].id)).toEqual({ ok: true, value: null });
  const { plant } = await until(() => service.state().then((state) => state.schedule && state));
  await quit();
  expect((await loadPlant(plant.path, plant.today)).current.operations.length).toBeGreaterThan(0);
  expect(seen.engines.map((engine) => engine.killed)).toEqual([true]);
});

test.each([
  ['another window', { sender: {} }],
  ['another page', { senderFrame: { url: 'app://other/', parent: null } }],
  ['a frame within the page', { senderFrame: { url: 'app://drumline/', parent: {} } }],
  ['a frame that has gone', { senderFrame: null }],
])('%s is not listened to', async (_name, from) => {
  const { window, service, electron, folder } = await start();
  const stranger = window.runPreload(from).drumline;
  stranger.post({ t: 'q', m: 'openPaths', a: [[writeCsvFolder(join(folder, 'Works'))]] });
  expect(await stranger.choosePaths('files')).toEqual([]);
  expect(await stranger.printToPdf()).toBe('');
  // This waits its turn behind any request that was accepted.
  await service.stop();
  expect((await service.state()).plant).toBeNull();
  expect(electron.dialog.showOpenDialog).not.toHaveBeenCalled();
});

test('the menus follow the state and pass their commands to the window', async () => {
  const { shell, service, menuItem, folder } = await start();
  const [commands, opened] = [vi.fn(), vi.fn()];
  shell.onCommand(commands);
  shell.onOpenPaths(opened);
  const ids = ['open', 'open-folder', 'close', 'export', 'template', 'print', 'save-pdf', 'find', 'optimise', 'stop'];
  const enabled = () => ids.filter((id) => menuItem(id).enabled);
  expect(enabled()).toEqual(['open', 'open-folder', 'template']);

  await service.openPaths([writeCsvFolder(join(folder, 'R&D'))]);
  await service.stop();
  expect(enabled()).toEqual(ids.filter((id) => id !== 'stop'));
  for (const id of ids) menuItem(id).click();
  expect(commands.mock.calls).toEqual(ids.map((id) => [id]));

  const [recent] = menuItem('recent').submenu;
  recent.click();
  expect([recent.label, opened.mock.calls]).toEqual(['R&&D', [[[join(folder, 'home', 'R&D.plant')]]]]);
});

test('files from the command line wait until the window listens', async () => {
  const path = join(process.cwd(), 'plants', 'week.xlsx');
  const { shell, electron, window } = await start(await load([relative('.', path)]));
  const opened = vi.fn();
  shell.onOpenPaths(opened);
  electron.app.emit('second-instance', {}, [], '/', { paths: ['/next.plant'] });
  await until(() => opened.mock.calls.length === 2);
  expect(opened.mock.calls).toEqual([[[path]], [['/next.plant']]]);
  expect(window.focus).toHaveBeenCalled();
});

test('a file that macOS hands over before the app is ready is opened', async () => {
  const loaded = await load();
  loaded.electron.app.emit('open-file', cancellable(), '/week.plant');
  const opened = vi.fn();
  (await start(loaded)).shell.onOpenPaths(opened);
  expect(opened.mock.calls).toEqual([[['/week.plant']]]);
});

test('a second instance hands its files to the first and quits', async () => {
  const { electron } = await load(['week.plant'], { isFirstInstance: false });
  expect(electron.app.requestSingleInstanceLock).toHaveBeenCalledWith({ paths: [join(process.cwd(), 'week.plant')] });
  expect(electron.app.quit).toHaveBeenCalled();
});

test("the window is printed to a PDF on its country's paper", async () => {
  const { shell, electron, window } = await start();
  expect(atob(await shell.printToPdf())).toBe('%PDF-1.4');
  electron.app.getLocaleCountryCode.mockReturnValue('US');
  await shell.printToPdf();
  expect(window.webContents.printToPDF.mock.calls).toEqual([[{ pageSize: 'A4' }], [{ pageSize: 'Letter' }]]);
});

test("files are chosen and saved in the system's dialogs", async () => {
  const { shell, electron, window } = await start();
  electron.dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: ['/erp/plant'] });
  expect(await shell.choosePaths('folder')).toEqual(['/erp/plant']);
  expect(electron.dialog.showOpenDialog.mock.calls[0][1].properties).toEqual(['openDirectory']);
  expect(shell.pathOf({ name: 'week.xlsx' })).toBe('/dropped/week.xlsx');

  expect(download(window).setSaveDialogOptions.mock.calls[0][0]).toMatchObject({
    defaultPath: join('/erp', 'Works.xlsx'),
    filters: [{ extensions: ['xlsx'] }],
  });
});

test('a dialog starts in the folder that was last used, and a save that fails is reported', async () => {
  const { shell, electron, window } = await start();
  electron.dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: ['/erp/orders.xlsx'] });
  await shell.choosePaths('files');
  await shell.choosePaths('files');
  const folders = electron.dialog.showOpenDialog.mock.calls.map(([, options]) => options.defaultPath);
  expect(folders).toEqual(['/documents', '/erp']);

  download(window).emit('done', {}, 'cancelled');
  expect(electron.dialog.showErrorBox).not.toHaveBeenCalled();
  download(window).emit('done', {}, 'interrupted');
  expect(electron.dialog.showErrorBox.mock.calls[0][0]).toBe('/saved/Works.xlsx was not saved');
});

test("the window fits a small screen, has Electron keep its size, and gets the system's regional format", async () => {
  const { options, webContents } = (await start()).window;
  expect(options).toMatchObject({ width: 1366, height: 728, name: 'main', windowStatePersistence: true });
  expect(webContents.debugger.sendCommand.mock.calls).toEqual([['Emulation.setLocaleOverride', { locale: 'de-CH' }]]);
});

test("a click on Undo presses its keys for the screens, and keys that they let pass undo a field's typing", async () => {
  const { menuItem, window } = await start();
  const { sendInputEvent, undo } = window.webContents;
  menuItem('undo').click(null, window, {});
  expect([sendInputEvent.mock.calls[0][0].keyCode, undo.mock.calls.length]).toEqual(['Z', 0]);
  menuItem('undo').click(null, window, { triggeredByAccelerator: true });
  expect([sendInputEvent.mock.calls.length, undo.mock.calls.length]).toEqual([2, 1]);
});

test('a window that crashes is loaded again, and the end of a Windows session quits the app', async () => {
  const { electron, window } = await start();
  window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
  await until(() => window.reload.mock.calls.length);
  expect(electron.app.quit).not.toHaveBeenCalled();
  window.emit('session-end');
  expect(electron.app.quit).toHaveBeenCalled();
});
