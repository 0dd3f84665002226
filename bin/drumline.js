#!/usr/bin/env node
// Runs on any Node from 20. The command itself needs Node 24, so an older one starts this file again under that.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { fail, handOver } from './hand-over.js';
import { findNode24, isNode24, NO_NODE_24 } from './node-24.js';

const command = new URL('../out/main/cli.js', import.meta.url);

if (!existsSync(command)) fail('Drumline is not built yet. In its folder, run: npm run prepare');

if (isNode24) {
  // The channel to the first launcher closes when that is killed, and nothing may be left running then.
  process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
  process.channel?.unref();
  await import(command.href);
} else {
  // Only once: what is found may be another project's Node, and too old as well.
  const node = (!process.env.DRUMLINE_HANDED_OVER && findNode24()) || fail(NO_NODE_24);
  handOver(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, DRUMLINE_HANDED_OVER: 'yes' },
  });
}
