import { accessSync, constants, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../../src-core/plant/problems';
import { writeAtomically } from '../../exchange/write-atomically';

export const writeText = (path: string, text: string): Promise<void> => writeAtomically(path, Buffer.from(text));

/** Finds out before the work, not after a long search, that its result could not be written. */
export function checkOutputFile(path: string, plantPath: string): void {
  const refuse = (message: string) => new InputError([{ file: path, message }]);
  if (resolve(path) === resolve(plantPath)) throw refuse('This is the plant itself. Write to another file.');
  const folder = dirname(resolve(path));
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw refuse(`There is no folder ${folder}.`);
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw refuse('This is a folder, not a file.');
  accessSync(folder, constants.W_OK);
}
