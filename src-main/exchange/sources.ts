import { existsSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, matchesGlob } from 'node:path';
import { tableNamed } from '../../src-core/import/headers';
import { refuseIfTooLarge } from '../../src-core/plant/limits';
import { InputError } from '../../src-core/plant/problems';
import { asInputError } from './file-errors';
import { stemOf } from './sheet';

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
}

/** Any folder may have a .txt file, so that needs a table's name. */
export const isTextTable = (name: string): boolean =>
  /\.[ct]sv$/i.test(name) || (/\.txt$/i.test(name) && tableNamed(stemOf(name)) !== undefined);

/** Of a folder's files, the CSV files and the workbooks that are named after a table; failing those, all workbooks. */
export function filesToRead<File extends { name: string }>(files: File[]): File[] {
  // Names that begin with a dot or a tilde are the hidden and lock files of systems and spreadsheets.
  const visible = files.filter(({ name }) => /^[^.~]/.test(name)).sort((a, b) => (a.name < b.name ? -1 : 1));
  const texts = visible.filter(({ name }) => isTextTable(name));
  const workbooks = visible.filter(({ name }) => /\.(xls[xmb]?|ods)$/i.test(name));
  if (texts.length === 0) return workbooks;
  const inTexts = new Set(texts.map(({ name }) => tableNamed(stemOf(name)))).add(undefined);
  return texts.concat(workbooks.filter(({ name }) => !inTexts.has(tableNamed(stemOf(name)))));
}

export const NOTHING_IN_FOLDER = 'The folder has no CSV files and no workbooks.';

/** Windows' shells leave `*.csv` to the program. */
async function filesLike(pattern: string): Promise<string[]> {
  const names = (await readdir(dirname(pattern))).filter((name) => matchesGlob(name, basename(pattern)));
  return names.length > 0 ? names.sort().map((name) => join(dirname(pattern), name)) : [pattern];
}

async function filesAt(path: string): Promise<string[]> {
  if (/[*?]/.test(basename(path)) && !existsSync(path)) return filesLike(path);
  if (!(await stat(path)).isDirectory()) return [path];
  const files = filesToRead((await readdir(path)).map((name) => ({ name })));
  if (files.length === 0) throw new InputError([{ file: path, message: NOTHING_IN_FOLDER }]);
  return files.map(({ name }) => join(path, name));
}

async function sizeOf(path: string): Promise<{ name: string; size: number }> {
  const stats = await stat(path);
  if (!stats.isFile()) throw new InputError([{ file: path, message: 'This is not a file.' }]);
  return { name: basename(path), size: stats.size };
}

/** Reads workbooks, CSV files, and folders of them. */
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
