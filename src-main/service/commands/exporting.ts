// Exports for a single command.
import { buildPlant } from '../../../src-core/plant/build-plant';
import { InputError } from '../../../src-core/plant/problems';
import type { Grid } from '../../../src-core/reports/grid';
import { ordersGrid, purchasesGrid, scheduleGrids } from '../../../src-core/reports/plan-grids';
import { tableGrids } from '../../../src-core/reports/table-grids';
import type { Schedule } from '../../../src-core/schedule/schedule';
import { writeAtomically, writeFolderAtomically } from '../../exchange/write-atomically';
import { gridsToFile, gridToCsv } from '../../exchange/writing/write-grids';
import type { LoadedPlant } from '../any-plant';
import { checkOutputFile } from './output-files';
import { hasExtension, isSameFile } from '../plant-paths';

export type PlanList = 'schedule' | 'orders' | 'purchases';

export function planGrids(list: PlanList, { tables, today }: LoadedPlant, schedule: Schedule): Grid[] {
  if (list === 'purchases') return [purchasesGrid(schedule)];
  const plant = buildPlant(tables, today);
  return list === 'orders' ? [ordersGrid(schedule, plant.orders)] : scheduleGrids(plant, schedule);
}

/** To a workbook, to a CSV file that holds the first, or to a folder of CSV files. Returns the files written. */
export async function writeGrids(out: string, grids: Grid[], plantPath: string): Promise<string[]> {
  const isCsv = hasExtension(out, '.csv');
  if (isCsv || hasExtension(out, '.xlsx')) {
    checkOutputFile(out, plantPath);
    await writeAtomically(out, (isCsv ? gridToCsv(grids[0]) : await gridsToFile('', grids, 'xlsx')).bytes);
    return [out];
  }
  if (/\.(plant|tsv|xls[mb]?|ods|json|zip|html|pdf)$/i.test(out))
    throw new InputError([
      { file: out, message: 'Export to a .xlsx file or to a folder; a list also to a .csv file.' },
    ]);
  if (isSameFile(out, plantPath))
    throw new InputError([{ file: out, message: 'This is the plant itself. Write to another folder.' }]);
  return writeFolderAtomically(out, grids.map(gridToCsv));
}

export function exportTables(out: string, { tables, path }: LoadedPlant): Promise<string[]> {
  if (hasExtension(out, '.csv'))
    throw new InputError([{ file: out, message: 'A plant is exported to a .xlsx file or to a folder.' }]);
  return writeGrids(out, tableGrids(tables), path);
}
