// Launches real Electron twice and uses it as a planner would. It needs Electron's binary and a display.
// Usage: npm run test:desktop [-- APP], where APP is a packed app: Drumline.exe or Drumline.app. Without it, the checkout.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { flipFuses, FuseV1Options, FuseVersion } from '@electron/fuses';
import { _electron } from 'playwright-core';
import { ROOT } from './setup.js';

const scratch = mkdtempSync(join(tmpdir(), 'drumline desktop '));
const env = { ...process.env, DRUMLINE_HOME: join(scratch, 'home') };
const SIZE = [960, 620];

/** Playwright drives the main process through `--inspect`, which a fuse forbids in the app that ships. */
async function drivableCopy(app) {
  const isMac = app.endsWith('.app');
  const copy = join(scratch, 'app', basename(app));
  cpSync(isMac ? app : dirname(app), isMac ? copy : dirname(copy), { recursive: true, verbatimSymlinks: true });
  await flipFuses(copy, {
    version: FuseVersion.V1,
    resetAdHocDarwinSignature: isMac,
    [FuseV1Options.EnableNodeCliInspectArguments]: true,
  });
  return isMac ? join(copy, 'Contents', 'MacOS', basename(app, '.app')) : copy;
}

const [executablePath, ...firstArgs] = process.argv[2]
  ? [await drivableCopy(resolve(process.argv[2]))]
  : [createRequire(import.meta.url)('electron'), ROOT];

async function withApp(paths, use) {
  const app = await _electron.launch({ executablePath, args: [...firstArgs, ...paths], env });
  try {
    const page = await app.firstWindow();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.setDefaultTimeout(60_000);
    try {
      await use(app, page, await app.browserWindow(page));
    } finally {
      await page.screenshot({ path: join(ROOT, 'test-results', `desktop-${use.name}.png`) });
    }
    assert.deepEqual(errors, []);
  } finally {
    await app.close();
  }
}

const chartOf = (page) => page.getByRole('application').first();

async function firstStart(app, page, window) {
  await page.getByRole('button', { name: /Press shop/ }).click();
  await chartOf(page).waitFor();
  // The menu offers Print once the engine's process has made a plan.
  assert.ok(await app.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('print').enabled));
  assert.deepEqual(await page.evaluate('[typeof window.drumline, typeof require]'), ['object', 'undefined']);
  assert.equal(
    await page.evaluate(() => (1234.5).toLocaleString()),
    (1234.5).toLocaleString(await app.evaluate((electron) => electron.app.getSystemLocale().split('@')[0])),
  );

  // A worker of the window finds the mix with HiGHS.
  await page.getByRole('navigation').getByRole('button', { name: 'Constraint', exact: true }).click();
  await page.getByRole('region', { name: 'Load chart' }).waitFor();

  // A second instance ends at once, and the first opens its plant on a worker thread.
  execFileSync(executablePath, [...firstArgs, join(ROOT, 'resources', 'samples', 'machine-shop')], {
    env,
    timeout: 60_000,
  });
  await page.waitForFunction("document.title.startsWith('machine-shop')");
  await window.evaluate((shown, size) => shown.setSize(...size), SIZE);
}

async function secondStart(_app, page, window) {
  await chartOf(page).waitFor();
  assert.deepEqual(await window.evaluate((shown) => shown.getSize()), SIZE);
}

try {
  await withApp([], firstStart);
  const plant = join(env.DRUMLINE_HOME, 'machine-shop.plant');
  assert.ok(existsSync(plant));
  await withApp([plant], secondStart);
  console.log('The desktop app planned a sample, took a plant from a second instance, and opened it again.');
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
}
