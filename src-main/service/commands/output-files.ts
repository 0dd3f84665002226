import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { tableNamed } from '../../../src-core/import/headers';
import { InputError } from '../../../src-core/plant/problems';
import { writeAtomically } from '../../exchange/write-atomically';
import { isSameFile } from '../plant-paths';

export const writeText = (path: string, text: string): Promise<void> => writeAtomically(path, Buffer.from(text));

/** Finds out before the work, not after a long search, that its result could not be written. */
export function checkOutputFile(path: string, plantPath: string): void {
  const refuse = (message: string) => new InputError([{ file: path, message }]);
  if (isSameFile(path, plantPath)) throw refuse('This is the plant itself. Write to another file.');
  const folder = dirname(resolve(path));
  if (isSameFile(folder, plantPath) && existsSync(path) && tableNamed(basename(path).replace(/\.(csv|xlsx)$/i, '')))
    throw refuse("This is one of the plant's own tables. Write to another file.");
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw refuse(`There is no folder ${folder}.`);
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw refuse('This is a folder, not a file.');
  accessSync(folder, constants.W_OK);
}
