import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import type { Sources } from './api';

const MAX_NAME_LENGTH = 60;
export const UNNAMED = 'Plant';

export const hasExtension = (path: string, extension: string): boolean => extname(path).toLowerCase() === extension;
export const isPlantFile = (path: string): boolean => hasExtension(path, '.plant');

/** Also through a link, or in other capitals where the disk does not tell those apart. */
export function isSameFile(a: string, b: string): boolean {
  try {
    return resolve(a) === resolve(b) || realpathSync.native(a) === realpathSync.native(b);
  } catch {
    return false;
  }
}

/** What a planner calls the plant in this file or folder. */
export const plantName = (path: string): string =>
  basename(resolve(path)).replace(/\.(plant|xls[xmb]?|ods|[ct]sv|txt|zip)$/i, '');

/** A CSV file is named after its table, which says nothing about the plant. Its folder may. */
export function nameForSources(sources: Sources): string {
  const names = 'paths' in sources ? sources.paths : sources.files.map(({ name, folder }) => folder ?? name);
  const own = names.find((name) => !/\.([ct]sv|txt)$/i.test(name));
  return plantName(own ?? ('paths' in sources ? dirname(names[0]) : UNNAMED));
}

/** A name that every system takes for a file. */
export function portableName(name: string, length: number = MAX_NAME_LENGTH): string {
  const portable = name.replace(/[\p{Cc}<>:"/\\|?*]/gu, ' ').replace(/^[. ]+/, '');
  return (
    [...portable]
      .slice(0, length)
      .join('')
      .trim()
      // Windows keeps these for devices, whatever follows a dot.
      .replace(/^(con|prn|aux|nul|(?:com|lpt)[\d¹²³])(?= *\.|$)/i, '$1 plant') || UNNAMED
  );
}

/** A path in `folder` that no file has: `Name.plant`, else `Name 2.plant`, and so on. */
export function unusedPlantPath(folder: string, name: string): string {
  mkdirSync(folder, { recursive: true });
  for (let copy = 1; ; copy++) {
    const path = join(folder, `${portableName(name)}${copy > 1 ? ` ${copy}` : ''}.plant`);
    if (!existsSync(path)) return path;
  }
}
