// Which of a table's columns each of a sheet's may be, going by its header or by what was chosen for it.
import type { SheetChoices } from '../../../src-core/import/choices';
import { meaningOf, unitInBrackets } from '../../../src-core/import/headers';
import { unitOf } from '../../../src-core/plant/cells/durations';
import { fieldsOf, type Field } from '../../../src-core/plant/columns';
import type { TableName } from '../../../src-core/plant/tables';
import type { Layout } from './layout';
import type { Claim } from './rivals';

type Chosen = NonNullable<SheetChoices['columns']>;

export const CHOSEN = -1;
const LAST_RESORT = 100;
const STOCK_LIST = /stock|inventory|on.?hand|bestand|existencias|재고/i;
const WORK_CENTER_LIST = /work.?cent|arbeitspl|postes|작업장/i;

const fieldNamed = (table: TableName, name: string | null): Field | undefined =>
  fieldsOf(table).find(({ field }) => field === name);

function byHeaders({ table, header, sheet }: Layout, chosen: Chosen): Claim[] {
  // On a dispatch list that has been filled in, these are still the planned times.
  const planned = table === 'progress' && header.texts.includes('Setup start') ? ['Start', 'End'] : [];
  const isStockList = table === 'items' && STOCK_LIST.test(sheet.title ?? sheet.name);
  return header.texts.flatMap((text, position): Claim[] => {
    if (!text || chosen[position] || planned.includes(text)) return [];
    const meaning = meaningOf(table, text);
    if (meaning) return [{ ...meaning, position, text }];
    const isStock = isStockList && /^(qty|quantity|menge|수량)\.?$/i.test(text);
    return isStock
      ? [{ column: fieldNamed(table, 'stock')!, rank: LAST_RESORT, isTranslated: true, position, text }]
      : [];
  });
}

function byChoice({ table, header }: Layout, chosen: Chosen): Claim[] {
  return Object.entries(chosen).flatMap(([at, { field, unit, joined }]) => {
    const column = !joined && fieldNamed(table, field);
    if (!column) return [];
    const [position, text] = [Number(at), header.texts[Number(at)] ?? ''];
    const suits = unit && (column.unit === 'per piece' || !unitOf(unit).perPiece);
    // A unit that the header states holds until another is chosen.
    const stated = meaningOf(table, text);
    const own = stated?.column.field === field && stated.unit !== 'unstated' ? stated.unit : undefined;
    return { column, rank: CHOSEN, unit: suits ? unit : (own ?? unitInBrackets(column, text)), position, text };
  });
}

/** Where "Component" is there too, a BOM's "Material" is the parent. */
function withSpareParents(claims: Claim[]): Claim[] {
  const [, ...spare] = claims.filter(({ column }) => column.field === 'component').sort((a, b) => a.rank - b.rank);
  const column = fieldNamed('bom', 'parent')!;
  const parents = spare.filter(({ text, rank }) => rank >= 0 && meaningOf('items', text)?.column.field === 'item');
  return claims.map((claim) => (parents.includes(claim) ? { ...claim, column, rank: LAST_RESORT } : claim));
}

/** In a list of work centers that names no machines, each is one. */
function withCentersAsMachines(claims: Claim[], { sheet, header }: Layout): Claim[] {
  const center = claims.find(({ column, rank }) => column.field === 'workCenter' && rank !== CHOSEN);
  if (!center || claims.some(({ column }) => column.field === 'machine')) return claims;
  const isMainColumn = center.position === header.texts.findIndex(Boolean);
  if (!isMainColumn || !WORK_CENTER_LIST.test(sheet.title ?? sheet.name)) return claims;
  return claims.map((claim) => (claim === center ? { ...claim, column: fieldNamed('machines', 'machine')! } : claim));
}

export function claimsOf(layout: Layout, chosen: Chosen): Claim[] {
  const all = [...byHeaders(layout, chosen), ...byChoice(layout, chosen)];
  const declared = new Set(all.flatMap(({ column, isTranslated }) => (isTranslated ? [] : column.field)));
  const claims = all.filter(({ column, isTranslated }) => !isTranslated || !declared.has(column.field));
  return withCentersAsMachines(withSpareParents(claims), layout);
}
