import { existsSync } from 'node:fs';
import { z } from 'zod';
import type { RecentPlant } from '../api';
import { readHomeList, writeHomeList } from './home-files';
import { isSameFile, plantName } from '../plant-paths';

const MAX_RECENT = 10;
const FILE = 'recent.json';

const entryOf = (path: string): RecentPlant => ({ name: plantName(path), path });

/** The latest first, without those whose file has gone. */
export async function readRecent(home: string): Promise<RecentPlant[]> {
  const paths = await readHomeList(home, FILE, z.array(z.string()));
  return paths.filter((path) => existsSync(path)).map(entryOf);
}

export async function addRecent(home: string, path: string): Promise<RecentPlant[]> {
  const others = (await readRecent(home)).filter((entry) => !isSameFile(entry.path, path));
  const recent = [entryOf(path), ...others].slice(0, MAX_RECENT);
  const paths = recent.map((entry) => entry.path);
  await writeHomeList(home, FILE, paths);
  return recent;
}
