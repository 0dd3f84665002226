import { mkdirSync, existsSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';

const MAX_NAME_LENGTH = 60;

export const hasExtension = (path: string, extension: string): boolean => extname(path).toLowerCase() === extension;
export const isPlantFile = (path: string): boolean => hasExtension(path, '.plant');

/** What a planner calls the plant in this file or folder. */
export const plantName = (path: string): string => basename(resolve(path)).replace(/\.(plant|xls[xmb]?|ods|csv)$/i, '');

/** A path in `folder` that no file has: `Name.plant`, else `Name 2.plant`, and so on. */
export function unusedPlantPath(folder: string, name: string): string {
  const portable = name.replace(/[\p{Cc}<>:"/\\|?*]/gu, ' ').replace(/^[. ]+/, '');
  const stem = [...portable].slice(0, MAX_NAME_LENGTH).join('').trim() || 'Plant';
  mkdirSync(folder, { recursive: true });
  for (let copy = 1; ; copy++) {
    const path = join(folder, `${stem}${copy > 1 ? ` ${copy}` : ''}.plant`);
    if (!existsSync(path)) return path;
  }
}
