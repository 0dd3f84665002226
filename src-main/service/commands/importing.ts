// An import for a single command.
import { existsSync } from 'node:fs';
import type { ImportChoices } from '../../../src-core/import/choices';
import { compareTables, type TableChanges } from '../../../src-core/plant/compare-tables';
import { InputError, type Problem } from '../../../src-core/plant/problems';
import { emptyTables } from '../../../src-core/plant/tables';
import { localDay, wallClock } from '../../../src-core/plant/time';
import { loadSources, readPlant } from '../../exchange/read-plant';
import { PlantFile } from '../../store/plant-file';
import { withPlantFile } from '../any-plant';
import { backUp } from '../keeping/backing-up';
import { homeFolder } from '../folders';
import { checkOutputFile } from './output-files';
import { isPlantFile } from '../plant-paths';

export interface ImportResult {
  tables: TableChanges;
  warnings: Problem[];
}

export const importLabel = (files: string[]): string =>
  `Import ${files.length === 1 ? files[0] : `${files.length} files`}`;

/** A slip in the plant's name makes an update look like a plant that lacks its tables. */
function withNewPlantNote(error: unknown, path: string): unknown {
  if (!(error instanceof InputError) || !error.problems.some(({ table, file }) => table && !file)) return error;
  const message = 'There is no such plant yet, so the sources have to hold a whole one.';
  return new InputError([...error.problems, { file: path, message }]);
}

/** The plant file is made if there is none. With `dryRun`, the result only says what would change. */
export async function importInto(
  path: string,
  sourcePaths: string[],
  choices: ImportChoices,
  dryRun = false,
): Promise<ImportResult> {
  if (!isPlantFile(path)) throw new InputError([{ file: path, message: 'The name of a plant file ends in .plant.' }]);
  if (sourcePaths.some(isPlantFile))
    throw new InputError('A .plant file cannot be imported. Export it to a workbook, and import that.');
  if (!dryRun) checkOutputFile(path, sourcePaths[0]);
  const [sources, today] = [await loadSources(sourcePaths), localDay()];
  if (!existsSync(path)) {
    const { tables, warnings } = await readPlant(sources, { today, choices }).catch((error: unknown) => {
      throw withNewPlantNote(error, path);
    });
    if (!dryRun) PlantFile.create(path, tables).close();
    return { tables: compareTables(emptyTables(), tables), warnings };
  }
  return withPlantFile(path, dryRun ? 'read' : 'write', async (file) => {
    const base = file.readTables(today);
    const { tables, warnings } = await readPlant(sources, { today, base, choices, mappings: file.readMappings() });
    if (!dryRun) {
      const failure = backUp(homeFolder(), path, () => file.bytes(), 'Before import', new Date());
      if (failure) warnings.push(failure);
      file.change({ label: importLabel(sources.map(({ name }) => name)), at: wallClock(), tables });
    }
    return { tables: compareTables(base, tables), warnings };
  });
}
