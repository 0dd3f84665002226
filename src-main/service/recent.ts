import { existsSync } from 'node:fs';
import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { writeAtomically } from '../exchange/write-atomically';
import type { RecentPlant } from './api';
import { plantName } from './plant-paths';

const MAX_RECENT = 10;

// The list is a convenience: that it cannot be read or written must not keep a plant from opening.
const listFile = (home: string): string => join(home, 'recent.json');
const entryOf = (path: string): RecentPlant => ({ name: plantName(path), path });

/** The latest first, without those whose file has gone. */
export async function readRecent(home: string): Promise<RecentPlant[]> {
  try {
    const paths = z.array(z.string()).parse(JSON.parse(await readFile(listFile(home), 'utf8')));
    return paths.filter((path) => existsSync(path)).map(entryOf);
  } catch {
    return [];
  }
}

export async function addRecent(home: string, path: string): Promise<RecentPlant[]> {
  const others = (await readRecent(home)).filter((entry) => entry.path !== path);
  const recent = [entryOf(path), ...others].slice(0, MAX_RECENT);
  const text = JSON.stringify(recent.map((entry) => entry.path));
  await mkdir(home, { recursive: true })
    .then(() => writeAtomically(listFile(home), Buffer.from(text)))
    .catch(() => {});
  return recent;
}
