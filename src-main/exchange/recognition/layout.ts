// Where a table's columns are in a sheet.
import { mayBeJoined, type SheetChoices } from '../../../src-core/import/choices';
import { columnLetters, type Finding } from '../../../src-core/import/draft';
import { meaningOf, unitInBrackets } from '../../../src-core/import/headers';
import { unitOf, type UnitName } from '../../../src-core/plant/cells/durations';
import { minutesInColumn, timeUnitOf, type SourceColumn } from '../../../src-core/plant/cells/parse-cell';
import { quoted } from '../../../src-core/plant/cells/raw-cell';
import { fieldsOf, type Field } from '../../../src-core/plant/columns';
import type { TableName } from '../../../src-core/plant/tables';
import { findHeader, type Header } from './find-header';
import type { Sheet } from '../sheet';
import { chooseAmong, type Choice, type Claim } from './rivals';
import { unusedColumnNotes } from './unused-columns';

export interface PlacedColumn extends Field, SourceColumn {
  /** Among the cells of a row, from 0. */
  position: number;
  /** The positions of the columns whose text follows its own; for a date, that of its time of day. */
  joined: number[];
  /** The position of the column that is read where this one is blank. */
  fallback?: number;
  unitName?: UnitName;
  doubtsUnit: boolean;
}

export interface Layout {
  table: TableName;
  sheet: Sheet;
  header: Header;
  columns: PlacedColumn[];
  /** The required columns that the sheet lacks. */
  missing: Field[];
  problems: Finding[];
  warnings: Finding[];
}

const CHOSEN = -1;
const LAST_RESORT = 100;
const SAMPLED_ROWS = 200;

function claimsOf({ table, header }: Layout, chosen: NonNullable<SheetChoices['columns']>): Claim[] {
  // On a dispatch list that has been filled in, these are still the planned times.
  const planned = table === 'progress' && header.texts.includes('Setup start') ? ['Start', 'End'] : [];
  const found = header.texts.flatMap((text, position) => {
    const meaning = text && !chosen[position] && !planned.includes(text) ? meaningOf(table, text) : undefined;
    return meaning ? { ...meaning, position, text: text! } : [];
  });
  const given = Object.entries(chosen).flatMap(([position, { field, unit, joined }]) => {
    const column = !joined && fieldsOf(table).find((each) => each.field === field);
    if (!column) return [];
    const suits = unit && (column.unit === 'per piece' || !unitOf(unit).perPiece);
    // A unit that the header states holds until another is chosen.
    const stated = meaningOf(table, header.texts[Number(position)] ?? '');
    const own = stated?.column.field === field && stated.unit !== 'unstated' ? stated.unit : undefined;
    return {
      column,
      rank: CHOSEN,
      unit: suits ? unit : (own ?? unitInBrackets(column, header.texts[Number(position)])),
      position: Number(position),
      text: header.texts[Number(position)] ?? '',
    };
  });
  return [...found, ...given];
}

/** Where "Component" is there too, a BOM's "Material" is the parent. */
function withSpareParents(claims: Claim[]): Claim[] {
  const [, ...spare] = claims.filter(({ column }) => column.field === 'component').sort((a, b) => a.rank - b.rank);
  const column = fieldsOf('bom').find(({ field }) => field === 'parent')!;
  const parents = spare.filter(({ text, rank }) => rank >= 0 && meaningOf('items', text)?.column.field === 'item');
  return claims.map((claim) => (parents.includes(claim) ? { ...claim, column, rank: LAST_RESORT } : claim));
}

function unitNote({ column, unit, text }: Claim): string | undefined {
  const ownUnit = timeUnitOf(column);
  const advice = `Name the column "${column.header}", or give its unit as (s), (min), (h) or (days).`;
  if (unit === 'unstated') return `${quoted(text)} names no unit, and was read as ${ownUnit}. ${advice}`;
  if (unit !== 'unknown') return undefined;
  const wanted = minutesInColumn(column)
    ? `${ownUnit}${column.unit === 'per piece' ? ' for one piece' : ''}`
    : 'single units';
  return `The unit of ${quoted(text)} is not known. Convert its values to ${wanted}, and name the column "${column.header}".`;
}

function place(layout: Layout, { winner, clock, fallback, equal, beaten }: Choice, chosenJoins: number[]): void {
  const { column, position, unit, text } = winner;
  const at = { row: layout.header.number || undefined, column: column.header };
  if (equal) {
    const both = `${columnLetters(position)} and ${columnLetters(equal.position)}`;
    layout.problems.push({ ...at, message: `Columns ${both} both have this meaning. Leave one out, or rename it.` });
  } else if (beaten.length > 0 && winner.rank !== CHOSEN) {
    const others = beaten.map((claim) => quoted(claim.text)).join(' or ');
    layout.warnings.push({ ...at, message: `${quoted(text)} was read as ${column.header}, and not ${others}.` });
  }
  const message = unitNote(winner);
  if (message) (unit === 'unknown' ? layout.problems : layout.warnings).push({ ...at, message });
  const unitName = unit === 'unknown' || unit === 'unstated' ? undefined : unit;
  layout.columns.push({
    ...column,
    ...(unitName && {
      unitName,
      headerUnit: unitOf(unitName).minutes,
      isRate: unitOf(unitName).isRate,
      isClock: unitOf(unitName).isClock,
    }),
    position,
    joined: chosenJoins.length === 0 && clock ? [clock.position] : chosenJoins,
    fallback: fallback?.position,
    saysSeconds: unit === 's' || unit === 'mm:ss',
    doubtsUnit: unit !== unitName,
  });
}

/** The sheet must have a row. */
export function findLayout(table: TableName, sheet: Sheet, { headerRow, columns = {} }: SheetChoices = {}): Layout {
  const header = findHeader(table, sheet, headerRow);
  const layout: Layout = { table, sheet, header, columns: [], missing: [], problems: [], warnings: [] };
  const sample = sheet.rows.slice(header.bodyStart, header.bodyStart + SAMPLED_ROWS);
  const settled = new Set(Object.keys(columns).map(Number));
  for (const [field, rivals] of Map.groupBy(
    withSpareParents(claimsOf(layout, columns)),
    (claim) => claim.column.field,
  )) {
    const joins = Object.entries(columns).filter(([, choice]) => choice.joined && choice.field === field);
    const choice = chooseAmong(rivals, sample);
    for (const { position } of choice.beaten) settled.add(position);
    place(layout, choice, mayBeJoined(rivals[0].column) ? joins.map(([position]) => Number(position)) : []);
  }
  const absent = fieldsOf(table).filter(({ field }) => !layout.columns.some((placed) => placed.field === field));
  layout.missing = absent.filter((column) => column.required);
  for (const message of [...header.notes, ...unusedColumnNotes(layout, settled, absent)])
    layout.warnings.push({ row: header.number || undefined, message });
  return layout;
}
