// Launches real Electron on a sample plant and waits for its chart. It needs Electron's binary and a display.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { ROOT } from './setup.js';

const home = mkdtempSync(join(tmpdir(), 'drumline-desktop-'));
const app = await _electron.launch({
  executablePath: createRequire(import.meta.url)('electron'),
  args: [ROOT, join(ROOT, 'resources', 'samples', 'machine-shop')],
  env: { ...process.env, DRUMLINE_HOME: home },
});
try {
  const page = await app.firstWindow();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  // The menu offers Print once the engine's process has made a plan.
  const mayPrint = () => app.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('print').enabled);
  await page.locator('canvas').first().waitFor({ timeout: 60_000 });
  await page.screenshot({ path: join(ROOT, 'test-results', 'desktop.png') });
  assert.equal(await mayPrint(), true);
  assert.deepEqual(await page.evaluate('[typeof window.drumline, typeof require]'), ['object', 'undefined']);
  assert.ok(existsSync(join(home, 'machine-shop.plant')));
  assert.deepEqual(errors, []);
  console.log('The desktop app opened a plant and showed its plan.');
} finally {
  await app.close();
  rmSync(home, { recursive: true, force: true, maxRetries: 10 });
}
