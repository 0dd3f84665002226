// Small JSON files in the home folder. They are conveniences: one that cannot be read or written stops nothing.
import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { z } from 'zod';
import { writeAtomically } from '../../exchange/write-atomically';
import { parsedAs } from '../../store/stored-json';

export async function readHomeList<Entry>(home: string, name: string, schema: z.ZodType<Entry[]>): Promise<Entry[]> {
  return parsedAs(schema, await readFile(join(home, name), 'utf8').catch(() => '')) ?? [];
}

export async function writeHomeList(home: string, name: string, list: unknown[]): Promise<void> {
  await mkdir(home, { recursive: true })
    .then(() => writeAtomically(join(home, name), Buffer.from(JSON.stringify(list))))
    .catch(() => {});
}
