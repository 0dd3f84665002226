// A BOM that is listed level by level, as CAD and ERP systems print it, gets a column of parents.
import { HEADER_SEARCH_ROWS, meaningOf, tableNamed } from '../../../src-core/import/headers';
import type { RawCell } from '../../../src-core/plant/cells/raw-cell';
import { cellText, type Sheet, type SheetRow } from '../sheet';
import { columnAdder } from './added-columns';

const LEVEL = /^((bom|explosion) )?(level|lvl|lev)\.?$|^(stufe|niveau|nivel|레벨)$/i;
const NOTE =
  'This was read as an indented BOM: each row goes into the nearest one above it of a lower level, and its quantity is for one of that. An assembly that is listed twice is read once.';

/** `2`, or `..2` as SAP writes it. */
const levelOf = (cell: RawCell | undefined): number => Number(/^[.*\s]*(\d+)$/.exec(cellText(cell))?.[1]);

/** The positions of the level and the code, if this is the header of such a list. */
function columnsIn({ cells }: SheetRow): { level: number; code: number } | undefined {
  const texts = cells.map(cellText);
  const level = texts.findIndex((text) => LEVEL.test(text));
  if (level < 0 || texts.some((text) => meaningOf('orders', text)?.column.field === 'order')) return undefined;
  const [inBom, inItems] = (['bom', 'items'] as const).map((table) => texts.map((text) => meaningOf(table, text)));
  const codes = [...texts.keys()].filter(
    (at) => inItems[at]?.column.field === 'item' || inBom[at]?.column.field === 'component',
  );
  const namesParents = inBom.some((meaning, at) => meaning?.column.field === 'parent' && !codes.includes(at));
  const hasQuantity = inBom.some((meaning) => meaning?.column.field === 'quantity');
  const sure = codes.filter((at) => !/name|명/i.test(texts[at]));
  return !namesParents && hasQuantity && sure.length === 1 ? { level, code: sure[0] } : undefined;
}

export function withParents(sheet: Sheet): Sheet {
  if ((tableNamed(sheet.title ?? sheet.name) ?? 'bom') !== 'bom') return sheet;
  const at = sheet.rows.slice(0, HEADER_SEARCH_ROWS).findIndex(columnsIn);
  if (at < 0) return sheet;
  const [header, body] = [sheet.rows[at], sheet.rows.slice(at + 1)];
  const { level, code } = columnsIn(header)!;
  const levels = body.map(({ cells }) => levelOf(cells[level]));
  const skipsLevel = levels.some((each, index) => each > levels[index - 1] + 1);
  if (levels[0] > 1 || skipsLevel || !levels.some((each) => each > levels[0])) return sheet;

  const withLast = columnAdder(sheet.rows);
  const above: { level: number; code: RawCell }[] = [];
  /** For each parent, the row below which its components were first listed. */
  const listedAt = new Map<string, object>();
  const rows = body.flatMap((row, index) => {
    if (Number.isNaN(levels[index])) return row;
    while (above.length > 0 && above.at(-1)!.level >= levels[index]) above.pop();
    const parent = above.at(-1);
    above.push({ level: levels[index], code: row.cells[code] ?? null });
    if (!parent) return [];
    // An assembly is listed in full wherever it is used.
    if (!listedAt.has(cellText(parent.code))) listedAt.set(cellText(parent.code), parent);
    return listedAt.get(cellText(parent.code)) === parent ? withLast(row, parent.code) : [];
  });
  const named = withLast({ ...header, cells: header.cells.with(code, 'Component') }, 'Parent');
  return {
    ...sheet,
    rows: [...sheet.rows.slice(0, at), named, ...rows],
    warnings: [...sheet.warnings, { row: header.number, message: NOTE }],
  };
}
