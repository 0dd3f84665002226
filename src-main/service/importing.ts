import { existsSync } from 'node:fs';
import { compareTables, type TableChanges } from '../../src-core/plant/compare-tables';
import { InputError, type Problem } from '../../src-core/plant/problems';
import { emptyTables } from '../../src-core/plant/tables';
import { loadSources, readPlant } from '../exchange/read-plant';
import { PlantFile } from '../store/plant-file';
import { withPlantFile } from './any-plant';
import { checkOutputFile } from './output-files';
import { isPlantFile } from './plant-paths';

export interface ImportResult {
  tables: TableChanges;
  warnings: Problem[];
}

/** The sources' tables replace those of the plant file, which is made if there is none. Its other tables stay. */
export async function importInto(path: string, sourcePaths: string[], today: string): Promise<ImportResult> {
  if (!isPlantFile(path)) throw new InputError([{ file: path, message: 'The name of a plant file ends in .plant.' }]);
  checkOutputFile(path, sourcePaths[0]);
  const sources = await loadSources(sourcePaths);
  if (existsSync(path)) {
    return withPlantFile(path, 'write', async (file) => {
      const { tables, warnings } = await readPlant(sources, today, file.readTables(today));
      return { tables: file.replaceTables(tables), warnings };
    });
  }
  const { tables, warnings } = await readPlant(sources, today);
  PlantFile.create(path, tables).close();
  return { tables: compareTables(emptyTables(), tables), warnings };
}
