// The mappings that this computer has learnt, for plants that do not have them yet.
import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Mapping } from '../../src-core/import/choices';
import { mappingsSchema } from '../../src-core/import/choices-schema';
import { withMappings } from '../exchange/recognition/mappings';
import { writeAtomically } from '../exchange/write-atomically';
import { parsedAs } from '../store/stored-json';

const listFile = (home: string): string => join(home, 'mappings.json');

export async function readHomeMappings(home: string): Promise<Mapping[]> {
  return parsedAs(mappingsSchema, await readFile(listFile(home), 'utf8').catch(() => '')) ?? [];
}

/** The plant has them too, so a failure here loses nothing. */
export async function addHomeMappings(home: string, mappings: Mapping[]): Promise<void> {
  // Leave to remove rows was given for one plant.
  const general = mappings.map((mapping) => ({ ...mapping, mode: undefined }));
  const text = JSON.stringify(withMappings(general, await readHomeMappings(home)));
  await mkdir(home, { recursive: true })
    .then(() => writeAtomically(listFile(home), Buffer.from(text)))
    .catch(() => {});
}
