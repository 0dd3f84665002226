// Writes the files that follow from the declaration of the tables. A test fails while they are out of date.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isNode24 } from '../bin/node-24.js';
import { handOverToNode, ROOT } from './setup.js';

async function generate() {
  const { createServer } = await import('vite');
  const vite = await createServer({
    root: ROOT,
    configFile: false,
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  const { templateGrids } = await vite.ssrLoadModule('/src-main/exchange/writing/table-help.ts');
  const { gridsToWorkbook } = await vite.ssrLoadModule('/src-main/exchange/writing/write-workbook.ts');
  const { tablesManual } = await vite.ssrLoadModule('/scripts/tables-manual.ts');
  writeFileSync(join(ROOT, 'resources/template.xlsx'), await gridsToWorkbook(templateGrids()));
  writeFileSync(join(ROOT, 'docs/tables.md'), await tablesManual());
  await vite.close();
}

if (isNode24) await generate();
else handOverToNode('scripts/generate.js', []);
