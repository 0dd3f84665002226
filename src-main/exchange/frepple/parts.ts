// frePPLe's sheets do not map to tables one by one, so they are translated together.
import type { ImportChoices } from '../../../src-core/import/choices';
import type { Finding } from '../../../src-core/import/draft';
import { DATE_ORDERS } from '../../../src-core/plant/cells/moments';
import { DECIMAL_MARKS, type DecimalMark } from '../../../src-core/plant/cells/numbers';
import { fieldsOf } from '../../../src-core/plant/columns';
import type { Problem } from '../../../src-core/plant/problems';
import { TABLE_NAMES } from '../../../src-core/plant/tables';
import { isFrepple } from './recognise';
import { translateFrepple } from './translate';
import type { TablePart } from '../merging/merge-rows';
import { placeOf, usualDecimalMark, type Sheet } from '../sheet';

export interface FreppleParts {
  sheets: Sheet[];
  parts: TablePart[];
  problems: Finding[];
  warnings: Finding[];
}

/** frePPLe writes a decimal point, but Excel may have saved its files again with semicolons and decimal commas. */
function decimalMarksOf(sheets: Sheet[], { decimalMark }: ImportChoices): readonly DecimalMark[] {
  if (decimalMark) return [decimalMark];
  return sheets.some((sheet) => usualDecimalMark(sheet) === ',') ? DECIMAL_MARKS : ['.'];
}

/** A model is one workbook, or all the CSV files of the import. */
export function freppleParts(ids: Map<Sheet, number>, choices: ImportChoices, today: string): FreppleParts[] {
  const conventions = {
    dateOrders: choices.dateOrder ? [choices.dateOrder] : DATE_ORDERS,
    thisYear: Number(today.slice(0, 4)),
    serialOffset: 0,
  };
  const models = Map.groupBy(ids.keys(), (sheet) => (sheet.delimiter ? '' : sheet.file));
  return [...models.values()].filter(isFrepple).map((sheets) => {
    const { tables, origins, problems, leftOut } = translateFrepple(
      sheets,
      { ...conventions, decimalMarks: decimalMarksOf(sheets, choices) },
      today,
    );
    function placed(problem: Problem): Finding {
      const sheet = sheets.find(
        ({ file, name, delimiter }) => file === problem.file && (delimiter || name === problem.sheet),
      );
      const position = problem.column ? (sheet?.rows[0].cells.indexOf(problem.column) ?? -1) : -1;
      return { ...problem, sheetId: sheet && ids.get(sheet), position: position < 0 ? undefined : position };
    }
    const parts = TABLE_NAMES.flatMap((table): TablePart[] => {
      const locate: TablePart['locate'] = (index) => {
        const origin = index === undefined ? null : origins[table]?.[index];
        return origin
          ? { ...placeOf(origin.sheet), sheetId: ids.get(origin.sheet), row: origin.row }
          : { file: sheets[0].file };
      };
      const rows = tables[table];
      return rows ? [{ table, rows, fields: fieldsOf(table).map(({ field }) => field), locate }] : [];
    });
    const ofSheets = sheets.flatMap((sheet) => sheet.warnings.map((warning) => ({ ...warning, ...placeOf(sheet) })));
    return { sheets, parts, problems: problems.map(placed), warnings: [...ofSheets, ...leftOut].map(placed) };
  });
}
