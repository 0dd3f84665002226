// The mappings that this computer has learnt, for plants that do not have them yet.
import type { Mapping } from '../../../src-core/import/choices';
import { mappingsSchema } from '../../../src-core/import/choices-schema';
import { withMappings } from '../../exchange/recognition/mappings';
import { readHomeList, writeHomeList } from '../keeping/home-files';

const FILE = 'mappings.json';

export const readHomeMappings = (home: string): Promise<Mapping[]> => readHomeList(home, FILE, mappingsSchema);

/** The plant has them too, so a failure here loses nothing. */
export async function addHomeMappings(home: string, mappings: Mapping[]): Promise<void> {
  // Leave to remove rows was given for one plant.
  const general = mappings.map((mapping) => ({ ...mapping, mode: undefined }));
  await writeHomeList(home, FILE, withMappings(general, await readHomeMappings(home)));
}
