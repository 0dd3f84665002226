import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { wasmPlugin } from '../../../scripts/wasm-plugin.js';
import { Backups } from '../../../src-main/store/backups';
import { PlantFile } from '../../../src-main/store/plant-file';
import { tablesOf } from '../../core/plant/tables-of';
import { temporaryFolder } from './small-plant';

const KILLS = 100;
const PLANTS = 2;

/** Inside the project, where the bundle finds the packages. */
async function bundledPlanner() {
  const results = join(import.meta.dirname, '../../../test-results');
  mkdirSync(results, { recursive: true });
  const outDir = mkdtempSync(join(results, 'planner-'));
  onTestFinished(() => rmSync(outDir, { recursive: true }));
  const ssr = join(import.meta.dirname, 'restless-planner.ts');
  await build({
    configFile: false,
    logLevel: 'error',
    plugins: [wasmPlugin()],
    build: { ssr, outDir, target: 'node24' },
  });
  return join(outDir, 'restless-planner.js');
}

function marksIn(path) {
  const file = PlantFile.open(path, { readonly: true });
  const { orders, items } = file.readTables();
  file.close();
  return [...new Set([...orders.map((row) => row.quantity), items[0].stock])];
}

/** Returns how many of the kills came in the middle of a transaction. */
async function killAgainAndAgain(script, moments) {
  const folder = temporaryFolder();
  const [path, home] = [join(folder, 'shop.plant'), join(folder, 'home')];
  const tables = tablesOf({ orders: [{ order: '0', item: 'SLAT', quantity: 1 }], items: [{ item: 'SLAT', stock: 1 }] });
  PlantFile.create(path, tables).close();
  let [mark, journalsLeft] = [1, 0];
  for (const { milliseconds, atNextWrite } of moments) {
    const child = spawn(process.execPath, [script, path, home], { stdio: ['ignore', 'pipe', 'inherit'] });
    let printed = `confirmed ${mark}\n`;
    child.stdout.on('data', (text) => (printed += text));
    const closed = once(child, 'close');
    await Promise.race([once(child.stdout, 'data'), closed]);
    await setTimeout(milliseconds);
    if (atNextWrite) {
      const watcher = watch(path);
      await Promise.race([once(watcher, 'change'), closed]);
      watcher.close();
    }
    expect(child.kill('SIGKILL'), 'It ended by itself.').toBe(true);
    await closed;

    if (existsSync(`${path}-journal`)) journalsLeft++;
    const allowed = printed.slice(printed.lastIndexOf('confirmed')).match(/\d+/g).map(Number);
    const marks = marksIn(path);
    expect(marks).toEqual([expect.toBeOneOf(allowed)]);
    [mark] = marks;
  }
  for (const backup of new Backups(join(home, 'Backups')).list()[0].backups)
    expect(marksIn(backup.path)).toHaveLength(1);
  return journalsLeft;
}

test(
  `after each of ${KILLS} kills the plant opens, whole, with every change that was confirmed`,
  { timeout: 300_000 },
  async () => {
    const script = await bundledPlanner();
    const anyMoment = fc.record({ milliseconds: fc.nat(120), atNextWrite: fc.boolean() });
    const runs = Array.from({ length: PLANTS }, (_, seed) =>
      killAgainAndAgain(script, fc.sample(anyMoment, { seed, numRuns: KILLS / PLANTS, unbiased: true })),
    );
    const midWrite = (await Promise.all(runs)).reduce((sum, count) => sum + count);
    console.info(`${midWrite} of ${KILLS} kills left a transaction unfinished.`);
    expect(midWrite).toBeGreaterThan(0);
  },
);
