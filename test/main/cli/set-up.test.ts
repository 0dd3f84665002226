import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { oneCheck, tallyOfLastLine, tallyOfVitest } from '../../../.ci/tally.js';
import { findBrowser } from '../../../scripts/browser.js';
import { checkCommand } from '../../../scripts/check-command.js';
import { readJson, ROOT } from '../../../scripts/setup.js';
import { temporaryFolder } from '../service/small-plant';
import { AS_NODE_20 } from './command';

test('DRUMLINE_BROWSER comes before the PATH, and must exist', () => {
  const folder = temporaryFolder();
  for (const name of ['chromium', 'chosen']) writeFileSync(join(folder, name), '');
  const PATH = [join(folder, 'missing'), folder].join(delimiter);
  expect(findBrowser({ PATH })).toBe(join(folder, 'chromium'));
  expect(findBrowser({ PATH, DRUMLINE_BROWSER: join(folder, 'chosen') })).toBe(join(folder, 'chosen'));
  expect(() => findBrowser({ PATH, DRUMLINE_BROWSER: join(folder, 'gone') })).toThrow('DRUMLINE_BROWSER');
});

test.each([
  [true, 'notes\n5 passed, 0 failed\n', { passed: 5, failed: 0 }],
  [false, '3 passed, 2 failed\n', { passed: 3, failed: 2 }],
  [false, '5 passed, 0 failed\n', { passed: 5, failed: 1 }],
  [true, '0 passed, 0 failed\n', { passed: 0, failed: 1 }],
  [true, '5 passed, 0 failed\nthen a crash\n', { passed: 0, failed: 1 }],
])('a CI step that ends well: %s, and prints %j', (ok, output, expected) => {
  expect(tallyOfLastLine({ ok, output })).toEqual(expected);
});

test('CI counts a skipped test and a failed command as failures', () => {
  expect(tallyOfVitest({ ok: true }, { numTotalTests: 4, numPassedTests: 3 })).toEqual({ passed: 3, failed: 1 });
  expect(oneCheck({ ok: false })).toEqual({ passed: 0, failed: 1 });
});

/** The package's own files and its dependencies, far from the checkout. `npm run test:install` does this with npm. */
function installedCopy() {
  const folder = join(temporaryFolder(), 'my tools');
  const { files, dependencies, bin } = readJson('package.json');
  for (const file of ['package.json', ...files]) cpSync(join(ROOT, file), join(folder, file), { recursive: true });
  mkdirSync(join(folder, 'node_modules'));
  for (const name of Object.keys(dependencies))
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  return { folder, launcher: join(folder, bin.drumline) };
}

test('the files of the npm package are enough to schedule and to serve, and an old Node alone is refused', async () => {
  const { folder, launcher } = installedCopy();
  await checkCommand([process.execPath, launcher], folder, { cwd: folder });
  const { status, stderr } = spawnSync(process.execPath, [...AS_NODE_20, launcher, '--version'], { encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringContaining('Drumline needs Node 24')]);
});

test('the notices cover what is bundled into the command and the window, and what is compiled in', () => {
  const notices = readFileSync(join(ROOT, 'out', 'THIRD-PARTY-NOTICES.txt'), 'utf8');
  const names = [...notices.matchAll(/^-{80}\n\n(\S+) /gm)].map(([, name]) => name);
  const bundled = ['exceljs', 'jszip', '@vue/runtime-core', '@lucide/vue', 'assemblyscript'];
  expect(names).toEqual(expect.arrayContaining([...Object.keys(readJson('package.json').dependencies), ...bundled]));
  expect(notices).not.toContain('no licence declared');
});

test('the lock file names no registry, and has Node 24 for each system', () => {
  const { packages } = readJson('package-lock.json');
  expect(Object.keys(packages).filter((folder) => packages[folder].resolved)).toEqual([]);
  for (const name of Object.keys(readJson('package.json').optionalDependencies))
    expect(packages[`node_modules/${name}`]?.version, name).toMatch(/^24\./);
});
