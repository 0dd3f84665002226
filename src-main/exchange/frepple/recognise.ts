// Which of frePPLe's sheets a sheet is, and whether a set of sheets is frePPLe's at all.
import { meaningOf, plainName } from '../../../src-core/import/headers';
import type { Sheet } from '../sheet';
import { fieldsOf, KINDS, SHEETS, type Kind } from './schema';

const KIND_BY_NAME = new Map<string, Kind>([
  ...KINDS.map((kind) => [plainName(kind), kind] as const),
  ['demand', 'salesOrder'],
  ['flow', 'operationMaterial'],
  ['load', 'operationResource'],
  ['setupmatrixrule', 'setupRule'],
]);

/** A sheet's name in the singular, and without a remark such as the "(2)" of a second file. */
export const plainSheetName = ({ name }: Sheet): string =>
  plainName(name.replace(/\([^()]*\)$/, ''))
    .replace(/ies$/, 'y')
    .replace(/ices$/, 'ix')
    .replace(/s$/, '');

export const kindOf = (sheet: Sheet): Kind | undefined => KIND_BY_NAME.get(plainSheetName(sheet));

export const headersOf = (sheet: Sheet): string[] =>
  (sheet.rows[0]?.cells ?? []).map((cell) => (typeof cell === 'string' ? cell : ''));

/** The position of each field that the sheet has a column for. */
export function positionsOf(sheet: Sheet, kind: Kind): Map<string, number> {
  const headers = headersOf(sheet).map(plainName);
  const positions = new Map<string, number>();
  for (const [name, { labels = [], names }] of fieldsOf(kind)) {
    const spellings = [name, ...labels, ...(names ? [`${name} name`, `${name} id`] : [])];
    const position = spellings.map((spelling) => headers.indexOf(plainName(spelling))).find((found) => found >= 0);
    if (position !== undefined) positions.set(name, position);
  }
  return positions;
}

interface Candidate {
  sheet: Sheet;
  kind: Kind;
  positions: Map<string, number>;
}

/** The sheet, if it has both the name and the required columns of one of frePPLe's. */
function candidate(sheet: Sheet): Candidate[] {
  const kind = kindOf(sheet);
  if (!kind) return [];
  const positions = positionsOf(sheet, kind);
  const isComplete = fieldsOf(kind).every(([name, { required }]) => !required || positions.has(name));
  return isComplete ? [{ sheet, kind, positions }] : [];
}

function textsIn({ sheet, positions }: Candidate, field: string): string[] {
  const cells = sheet.rows.slice(1).map((row) => row.cells[positions.get(field) ?? -1]);
  return cells.filter((cell) => typeof cell === 'string');
}

function hasHeaders({ sheet }: Candidate, ...wanted: string[]): boolean {
  const headers = headersOf(sheet).map(plainName);
  return wanted.every((header) => headers.includes(header));
}

/** Whether it shows something that only frePPLe writes. Names such as Item, Resource and Demand are anybody's. */
function isTelling(found: Candidate, kinds: Set<Kind>): boolean {
  switch (found.kind) {
    case 'parameter':
      return kinds.size > 1 && textsIn(found, 'name').some((name) => /^(currentdate$|plan\.[a-z]+$)/i.test(name));
    case 'operation':
      return textsIn(found, 'type').some((type) => /^(operation_)?(fixed_time|time_per)$/i.test(type));
    case 'operationMaterial':
    case 'operationResource':
      return kinds.has('operation') && (kinds.has('item') || kinds.has('resource'));
    case 'calendarBucket':
      return found.positions.has('value');
    case 'itemSupplier':
    case 'buffer':
      return (['item', 'location', 'salesOrder'] as const).every((kind) => kinds.has(kind));
    default:
      return false;
  }
}

/** The order book alone, as frePPLe exports it: the way to bring a plant's orders up to date. */
function isOrderBook(found: Candidate): boolean {
  const statuses: readonly string[] = SHEETS.salesOrder.status.words;
  return (
    found.kind === 'salesOrder' &&
    hasHeaders(found, 'name', 'location', 'customer', 'due', 'status') &&
    !headersOf(found.sheet).some((header) => /order/i.test(header)) &&
    textsIn(found, 'status').every((status) => statuses.includes(status))
  );
}

/** frePPLe has no such sheets, and its operations have neither a step number nor a resource. */
function isOfAPlant(sheet: Sheet): boolean {
  if (kindOf(sheet) !== 'operation') return ['routing', 'machine'].includes(plainSheetName(sheet));
  const fields = headersOf(sheet).map((header) => meaningOf('routings', header)?.column.field);
  return fields.includes('step') || fields.includes('resource');
}

/** Whether these sheets (those of one workbook, or the CSV files of one import) are frePPLe's. */
export function isFrepple(sheets: Sheet[]): boolean {
  const filled = sheets.filter((sheet) => sheet.rows.length > 0);
  if (filled.some(isOfAPlant)) return false;
  const found = filled.flatMap(candidate);
  const kinds = new Set(found.map(({ kind }) => kind));
  return found.some((one) => isTelling(one, kinds) || (filled.length === 1 && isOrderBook(one)));
}
