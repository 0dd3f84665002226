import Papa from 'papaparse';
import { fieldsOf, rowsOf, type CellValue } from '../../src-core/plant/columns';
import { emptyTables, PLAN_START, TABLE_NAMES, type PlantTables, type TableName } from '../../src-core/plant/tables';
import { guardFormula } from './csv-text';
import type { SourceFile } from './sources';
import { helpSheet } from './table-help';
import { sheetsToWorkbook, type OutputSheet } from './write-sheets';

/** Without it, Excel reads UTF-8 as the computer's own code page. */
const BYTE_ORDER_MARK = '\ufeff';

function sheetOf(tables: PlantTables, name: TableName): OutputSheet {
  const columns = fieldsOf(name);
  return { name, columns, rows: rowsOf(tables, name).map((row) => columns.map(({ field }) => row[field])) };
}

function workbookSheets(tables: PlantTables): OutputSheet[] {
  const sheets = TABLE_NAMES.map((name) => sheetOf(tables, name));
  // The plan start is a real date too. A value that is no date is still written as text.
  const settings = sheets[TABLE_NAMES.indexOf('settings')];
  settings.columns[1] = { ...settings.columns[1], kind: 'moment' };
  return sheets;
}

export const plantToWorkbook = (tables: PlantTables): Promise<Uint8Array> => sheetsToWorkbook(workbookSheets(tables));

/** Empty tables get a file too, so that none is left over from an earlier export to the same folder. */
export function plantToCsv(tables: PlantTables): SourceFile[] {
  const guarded = (value: CellValue): CellValue => (typeof value === 'string' ? guardFormula(value) : value);
  return TABLE_NAMES.map((name) => {
    const { columns, rows } = sheetOf(tables, name);
    const text = Papa.unparse([columns.map((column) => column.header), ...rows.map((row) => row.map(guarded))]);
    return { name: `${name}.csv`, bytes: Buffer.from(`${BYTE_ORDER_MARK}${text}\r\n`) };
  });
}

export function templateWorkbook(): Promise<Uint8Array> {
  const blank = { ...emptyTables(), settings: [{ setting: PLAN_START, value: null }] };
  return sheetsToWorkbook([helpSheet(), ...workbookSheets(blank)]);
}
