import Papa from 'papaparse';
import type { CellValue } from '../../../src-core/plant/columns';
import type { ExportFormat, Grid } from '../../../src-core/reports/grid';
import { guardFormula } from '../../../src-core/reports/formula-guard';
import type { SourceFile } from '../sources';
import { gridsToWorkbook } from './write-workbook';
import { zipOf } from '../zip';

/** Without it, Excel reads UTF-8 as the computer's own code page. */
const BYTE_ORDER_MARK = '\ufeff';
/** A spreadsheet takes a time after a T for text. */
const T_IN_MOMENT = /(?<=^\d{4}-\d\d-\d\d)T/;

export function gridToCsv({ name, columns, rows }: Grid): SourceFile {
  const written = (value: CellValue, position: number): CellValue => {
    if (typeof value !== 'string') return value;
    return guardFormula(columns[position].kind === 'moment' ? value.replace(T_IN_MOMENT, ' ') : value);
  };
  const text = Papa.unparse([
    columns.map(({ header }) => guardFormula(header)),
    ...rows.map((row) => row.map(written)),
  ]);
  return { name: `${name}.csv`, bytes: Buffer.from(`${BYTE_ORDER_MARK}${text}\r\n`) };
}

/** Several CSV files come in a zip file. `name` has no extension. */
export async function gridsToFile(
  name: string,
  grids: Grid[],
  format: ExportFormat,
  onProgress?: (share: number) => void,
): Promise<SourceFile> {
  if (format === 'xlsx') return { name: `${name}.xlsx`, bytes: await gridsToWorkbook(grids, onProgress) };
  const files = grids.map(gridToCsv);
  return files.length === 1 ? { ...files[0], name: `${name}.csv` } : { name: `${name}.zip`, bytes: await zipOf(files) };
}
