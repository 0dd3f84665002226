#!/usr/bin/env node
// Runs on any Node from 20. The command itself needs Node 24, so an older one starts this file again under that.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { handOver } from './hand-over.js';
import { isNode24, packagedNode } from './node-24.js';

const command = new URL('../out/main/cli.js', import.meta.url);

function fail(message) {
  console.error(message);
  process.exit(1);
}

if (!existsSync(command)) fail('Drumline is not built yet. Run: npm install && npm run build');

if (isNode24) {
  // The channel to the first launcher closes when that is killed, and nothing may be left running then.
  process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
  process.channel?.unref();
  await import(command.href);
} else {
  const node = packagedNode() ?? fail('Drumline needs Node 24, which `npm install` fetches. Run that first.');
  handOver(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
}
