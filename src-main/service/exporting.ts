import { resolve } from 'node:path';
import { InputError } from '../../src-core/plant/problems';
import { writeAtomically, writeFolderAtomically } from '../exchange/write-atomically';
import { plantToCsv, plantToWorkbook } from '../exchange/write-plant';
import type { LoadedPlant } from './any-plant';
import { checkOutputFile } from './output-files';
import { hasExtension } from './plant-paths';

/** To a workbook if `out` ends in .xlsx, otherwise to a folder of CSV files. Returns the files written. */
export async function exportTo(out: string, { tables, path }: LoadedPlant): Promise<string[]> {
  if (hasExtension(out, '.xlsx')) {
    checkOutputFile(out, path);
    await writeAtomically(out, await plantToWorkbook(tables));
    return [out];
  }
  if (/\.(plant|csv|xls[mb]?|ods|json)$/i.test(out)) {
    throw new InputError([{ file: out, message: 'A plant is exported to a .xlsx file or to a folder.' }]);
  }
  if (resolve(out) === resolve(path)) {
    throw new InputError([{ file: out, message: 'This is the plant itself. Write to another folder.' }]);
  }
  return writeFolderAtomically(out, plantToCsv(tables));
}
