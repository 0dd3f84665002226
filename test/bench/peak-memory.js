// Loaded into each process of a measured command, to leave that process's peak memory in a file.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isMainThread } from 'node:worker_threads';

const record = () =>
  writeFileSync(join(process.env.PEAK_FOLDER, `${process.pid}`), `${process.resourceUsage().maxRSS}`);

if (isMainThread) {
  setInterval(record, 1000).unref();
  process.on('exit', record);
  // That is how the command ends its engine.
  process.on('SIGTERM', () => process.exit());
}
