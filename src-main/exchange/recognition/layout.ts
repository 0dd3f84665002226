// Where a table's columns are in a sheet.
import type { SheetChoices } from '../../../src-core/import/choices';
import { columnLetters, type Finding } from '../../../src-core/import/draft';
import { unitOf, type UnitName } from '../../../src-core/plant/cells/durations';
import { minutesInColumn, type SourceColumn } from '../../../src-core/plant/cells/parse-cell';
import { quoted } from '../../../src-core/plant/cells/raw-cell';
import { fieldsOf, type Field } from '../../../src-core/plant/columns';
import { didYouMean, nearMatch } from '../../../src-core/plant/near-match';
import type { TableName } from '../../../src-core/plant/tables';
import { findHeader, type Header } from './find-header';
import { meaningOf, unitInBrackets, type HeaderMeaning } from '../headers';
import type { Sheet } from '../sheet';

export interface PlacedColumn extends Field, SourceColumn {
  /** Among the cells of a row, from 0. */
  position: number;
  /** The positions of the columns whose text follows its own. */
  joined: number[];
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

type Claim = HeaderMeaning & { position: number };

const CHOSEN = -1;

function claimsOf({ table, header }: Layout, chosen: NonNullable<SheetChoices['columns']>): Claim[] {
  const found = header.texts.flatMap((text, position) => {
    const meaning = text && !chosen[position] ? meaningOf(table, text) : undefined;
    return meaning ? { ...meaning, position } : [];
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
    };
  });
  return [...found, ...given];
}

function place(layout: Layout, rivals: Claim[], joined: number[]): void {
  const [{ column, position, unit, rank }, second] = rivals.toSorted((a, b) => a.rank - b.rank);
  const at = { row: layout.header.number || undefined, column: column.header };
  const text = quoted(layout.header.texts[position] ?? '');
  if (second?.rank === rank) {
    const both = `${columnLetters(position)} and ${columnLetters(second.position)}`;
    layout.problems.push({ ...at, message: `Columns ${both} both have this meaning. Leave one out, or rename it.` });
  }
  const ownUnit = minutesInColumn(column) === 1 ? 'minutes' : 'days';
  const units = minutesInColumn(column) ? ', or give its unit as (s), (min), (h) or (days)' : '';
  const advice = `Name the column "${column.header}"${units}.`;
  if (unit === 'unknown') layout.problems.push({ ...at, message: `The unit of ${text} is not known. ${advice}` });
  if (unit === 'unstated')
    layout.warnings.push({ ...at, message: `${text} names no unit, and was read as ${ownUnit}. ${advice}` });
  const unitName = unit === 'unknown' || unit === 'unstated' ? undefined : unit;
  const { minutes: headerUnit, isRate } = unitName ? unitOf(unitName) : {};
  layout.columns.push({ ...column, position, joined, unitName, doubtsUnit: unit !== unitName, headerUnit, isRate });
}

function unusedHeadings({ header, columns }: Layout): [position: number, text: string][] {
  const used = new Set(columns.flatMap(({ position, joined }) => [position, ...joined]));
  return [...header.texts.entries()].filter((entry): entry is [number, string] => !!entry[1] && !used.has(entry[0]));
}

function noteUnused(layout: Layout, chosen: NonNullable<SheetChoices['columns']>, absent: Field[]): void {
  const row = layout.header.number || undefined;
  const unused = unusedHeadings(layout);
  const headers = absent.map((column) => column.header);
  const undecided = unused.flatMap(([position, text]) => (chosen[position] ? [] : text));
  const { slips = [], others = [] } = Object.groupBy(undecided, (text) =>
    didYouMean(text, headers) ? 'slips' : 'others',
  );
  if (others.length > 0) {
    const names = others.slice(0, 20).map(quoted).join(', ') + (others.length > 20 ? ', …' : '');
    const message = others.length > 1 ? `The columns ${names} are not used.` : `The column ${names} is not used.`;
    layout.warnings.push({ row, message });
  }
  for (const text of slips)
    layout.warnings.push({ row, message: `The column ${quoted(text)} is not used.${didYouMean(text, headers)}` });
  if (layout.table === 'orders' && unused.length > 0 && headers.includes('Due')) {
    const message =
      'There is no "Due" column, so no order can be late. If an unused column holds the dates, rename it.';
    layout.warnings.push({ row, message });
  }
}

export function missingColumn(layout: Layout, { header }: Field): Finding {
  const slip = nearMatch(
    header,
    unusedHeadings(layout).map(([, text]) => text),
  );
  const hint = slip ? `If ${quoted(slip)} is that column, rename it.` : `Add it, or rename the column that holds it.`;
  return {
    row: layout.header.number || undefined,
    column: header,
    message: `The header has no "${header}" column. ${hint}`,
  };
}

/** The sheet must have a row. */
export function findLayout(table: TableName, sheet: Sheet, { headerRow, columns = {} }: SheetChoices = {}): Layout {
  const header = findHeader(table, sheet, headerRow);
  const layout: Layout = { table, sheet, header, columns: [], missing: [], problems: [], warnings: [] };
  for (const [field, rivals] of Map.groupBy(claimsOf(layout, columns), (claim) => claim.column.field)) {
    const joined = Object.entries(columns).filter(([, choice]) => choice.joined && choice.field === field);
    place(layout, rivals, rivals[0].column.kind === 'code' ? joined.map(([position]) => Number(position)) : []);
  }
  const absent = fieldsOf(table).filter(({ field }) => !layout.columns.some((placed) => placed.field === field));
  layout.missing = absent.filter((column) => column.required);
  noteUnused(layout, columns, absent);
  return layout;
}
