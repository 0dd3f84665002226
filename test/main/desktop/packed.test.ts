// electron-builder packs the Windows app around a stand-in for Electron's download, and its files are run under Node.
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { build } from 'electron-builder';
import { expect, test } from 'vitest';
import { ROOT } from '../../../scripts/setup.js';
import { temporaryFolder } from '../service/small-plant';
import { load, start, until } from './launch';

/** The mark before the fuses in Electron's binary, their version and number, and each as Electron ships it. */
const BINARY = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x0810110001';

async function pack(folder) {
  const electronDist = join(folder, 'electron');
  mkdirSync(electronDist);
  writeFileSync(join(electronDist, 'electron.exe'), BINARY);
  const directories = { output: join(folder, 'Programs of mine') };
  await build({
    projectDir: ROOT,
    win: ['dir:x64'],
    publish: 'never',
    config: { electronDist, directories, win: { signAndEditExecutable: false } },
  });
  return join(directories.output, 'win-unpacked');
}

test('the packed app holds only what it needs, and that is enough to import, plan, allocate and export', async () => {
  const folder = temporaryFolder();
  const packed = await pack(folder);
  const app = join(packed, 'resources', 'app');
  const list = (path) => readdirSync(join(app, path)).sort();
  expect(list('.')).toEqual(['LICENSE', 'node_modules', 'out', 'package.json', 'resources']);
  expect(list('node_modules')).toEqual(['better-sqlite3', 'highs']);
  expect(list('node_modules/better-sqlite3/prebuilds')).toEqual(['win32-x64.node']);
  const wire = await getCurrentFuseWire(join(packed, 'Drumline.exe'));
  const fusesOn = Object.keys(wire).filter((fuse) => wire[fuse] === '1'.charCodeAt(0));
  expect(fusesOn.map((fuse) => FuseV1Options[fuse])).toEqual([]);

  // What this computer needs to run it: its own SQLite, and an `electron` for the stand-in to replace.
  for (const path of ['node_modules/better-sqlite3/prebuilds', 'node_modules/electron']) {
    rmSync(join(app, path), { recursive: true, force: true });
    symlinkSync(join(ROOT, path), join(app, path), 'junction');
  }
  const main = join(app, JSON.parse(readFileSync(join(app, 'package.json'), 'utf8')).main);
  const { service, shell, menuItem, electron, seen } = await start(
    await load(['week.plant'], { main, isPackaged: true }),
  );
  expect(await new Promise(shell.onOpenPaths)).toEqual([join(process.cwd(), 'week.plant')]);
  expect(seen.schemes.app({ url: 'app://drumline/' }).status).toBe(200);
  menuItem('notices').click();
  expect(readFileSync(electron.shell.openPath.mock.calls[0][0], 'utf8')).toContain('HiGHS');

  const when = (condition) => until(() => service.state().then((state) => condition(state) && state));
  expect(await service.openSample('tv-lines')).toEqual({ ok: true, value: null });
  await when(({ schedule }) => schedule);
  await service.stop();
  await service.plan({ ...(await service.state()).search.settings, iterations: 50 });
  expect((await when(({ search }) => !search.running)).search).toMatchObject({
    problems: [],
    settings: { method: 'optimise' },
  });
  await service.allocate({ seconds: 3600, seed: 1, iterations: 1 });
  const { allocation } = await when((state) => !state.allocation.activity);
  expect(allocation.problems).toEqual([]);
  expect(allocation.allocation).not.toBeNull();
  expect(atob((await service.exportPlant('xlsx')).value.base64)).toContain('xl/workbook.xml');
});
