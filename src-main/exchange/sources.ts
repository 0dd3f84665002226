import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { InputError } from '../../src-core/plant/problems';
import { asInputError } from './file-errors';

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
}

export const MEGABYTE = 2 ** 20;
/** For all the files of one import together. */
export const MAX_SOURCE_BYTES = 50 * MEGABYTE;

export function refuseIfTooLarge(files: { name: string; size: number }[]): void {
  if (files.reduce((total, file) => total + file.size, 0) <= MAX_SOURCE_BYTES) return;
  const largest = files.reduce((a, b) => (b.size > a.size ? b : a));
  const message = `Too large: the files of one import may hold at most ${MAX_SOURCE_BYTES / MEGABYTE} MB together.`;
  throw new InputError([{ file: largest.name, message }]);
}

async function filesAt(path: string): Promise<string[]> {
  if (!(await stat(path)).isDirectory()) return [path];
  // Names that begin with a dot or a tilde are the hidden and lock files of systems and spreadsheets.
  const names = (await readdir(path)).filter((name) => /^[^.~].*\.(csv|tsv)$/i.test(name)).sort();
  if (names.length > 0) return names.map((name) => join(path, name));
  throw new InputError([
    { file: path, message: 'The folder has no CSV files. To open a workbook, name the workbook itself.' },
  ]);
}

async function sizeOf(path: string): Promise<{ name: string; size: number }> {
  const stats = await stat(path);
  if (!stats.isFile()) throw new InputError([{ file: path, message: 'This is not a file.' }]);
  return { name: basename(path), size: stats.size };
}

/** Reads workbooks, CSV files, and the CSV files of folders. */
export async function loadSources(paths: string[]): Promise<SourceFile[]> {
  try {
    const files = [...new Set((await Promise.all(paths.map(filesAt))).flat())];
    refuseIfTooLarge(await Promise.all(files.map(sizeOf)));
    const sources: SourceFile[] = [];
    for (const file of files) sources.push({ name: basename(file), bytes: await readFile(file) });
    return sources;
  } catch (error) {
    throw asInputError(error);
  }
}
