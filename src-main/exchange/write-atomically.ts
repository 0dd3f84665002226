import { randomUUID } from 'node:crypto';
import { chmod, mkdir, realpath, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../src-core/plant/problems';
import { asInputError } from './file-errors';
import { renamePatiently } from './patient-rename';
import type { SourceFile } from './sources';

const OWNER_MAY_WRITE = 0o200;

/** A hidden name in the same folder, since only there is a rename atomic. */
export const draftPath = (path: string): string => join(dirname(path), `.drumline-${randomUUID()}.tmp`);

/** The permissions of the file that is about to be replaced, if there is one. */
async function modeToKeep(file: string): Promise<number | undefined> {
  const old = await stat(file).catch(() => undefined);
  if (old && !old.isFile()) throw new InputError([{ file, message: 'This is not a file, so it cannot be replaced.' }]);
  if (old && !(old.mode & OWNER_MAY_WRITE)) throw new InputError([{ file, message: 'The file is read-only.' }]);
  return old?.mode;
}

/** No file is replaced until all have been written in full. */
async function writeTogether(files: { path: string; bytes: Uint8Array }[]): Promise<void> {
  const drafts: { path: string; draft: string; target: string }[] = [];
  let current: string | undefined;
  try {
    for (const { path, bytes } of files) {
      current = path;
      const target = await realpath(path).catch(() => path);
      const [draft, mode] = [draftPath(target), await modeToKeep(target)];
      drafts.push({ path, draft, target });
      await writeFile(draft, bytes, { flag: 'wx', flush: true });
      if (mode !== undefined) await chmod(draft, mode);
    }
    for (const { path, draft, target } of drafts) {
      current = path;
      renamePatiently(draft, target);
    }
  } catch (error) {
    await Promise.allSettled(drafts.map(({ draft }) => rm(draft)));
    throw asInputError(error, current);
  }
}

export const writeAtomically = (path: string, bytes: Uint8Array): Promise<void> => writeTogether([{ path, bytes }]);

/** Makes the folder if need be, and leaves its other files alone. Returns the paths written. */
export async function writeFolderAtomically(folder: string, files: SourceFile[]): Promise<string[]> {
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw asInputError(error, folder);
  });
  const placed = files.map(({ name, bytes }) => ({ path: join(folder, name), bytes }));
  await writeTogether(placed);
  return placed.map(({ path }) => path);
}
