// Where a table's columns are in a sheet.
import { mayBeJoined, NUMBERED, type SheetChoices } from '../../../src-core/import/choices';
import { columnLetters, type Finding } from '../../../src-core/import/draft';
import { unitOf, type UnitName } from '../../../src-core/plant/cells/durations';
import { minutesInColumn, timeUnitOf, type SourceColumn } from '../../../src-core/plant/cells/parse-cell';
import { quoted } from '../../../src-core/plant/cells/raw-cell';
import { fieldsOf, type Field } from '../../../src-core/plant/columns';
import type { TableName } from '../../../src-core/plant/tables';
import type { Sheet, SheetRow } from '../sheet';
import { CHOSEN, claimsOf } from './claims';
import { statusPositions } from './closed-orders';
import { findHeader, type Header } from './find-header';
import { chooseAmong, type Choice, type Claim } from './rivals';
import { unitColumnOf } from './unit-columns';
import { unusedColumnNotes } from './unused-columns';

export interface PlacedColumn extends Field, SourceColumn {
  /** Among the cells of a row, from 0. */
  position: number;
  /** The positions of the columns whose text follows its own; for a date, that of its time of day. */
  joined: number[];
  /** The position of the column that is read where this one is blank. */
  fallback?: number;
  unitName?: UnitName;
  /** The position of the column that gives each row's unit. */
  unitAt?: number;
  doubtsUnit: boolean;
}

export interface Layout {
  table: TableName;
  sheet: Sheet;
  header: Header;
  columns: PlacedColumn[];
  /** The required columns that the sheet lacks. */
  missing: Field[];
  /** The field that is not read, but counted out row by row. */
  numbered?: string;
  /** Its header is the one that we write, so its cells mean just what they say. */
  isAsExported: boolean;
  problems: Finding[];
  warnings: Finding[];
}

const SAMPLED_ROWS = 200;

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

function place(layout: Layout, choice: Choice, chosenJoins: number[], sample: SheetRow[]): void {
  const { winner, clock, fallback, equal, beaten } = choice;
  const { column, position, unit, text } = winner;
  const at = { row: layout.header.number || undefined, column: column.header };
  if (equal) {
    const both = `${columnLetters(position)} and ${columnLetters(equal.position)}`;
    layout.problems.push({ ...at, message: `Columns ${both} both have this meaning. Leave one out, or rename it.` });
  } else if (beaten.length > 0 && winner.rank !== CHOSEN) {
    const others = beaten.map((claim) => quoted(claim.text)).join(' or ');
    layout.warnings.push({ ...at, message: `${quoted(text)} was read as ${column.header}, and not ${others}.` });
  }
  // A remembered column has no unit unless one was chosen.
  const isOpen = unit === 'unstated' || (!unit && winner.rank === CHOSEN && text !== column.header);
  const unitAt = isOpen && minutesInColumn(column) ? unitColumnOf(position, layout.header, sample) : undefined;
  const message = unitAt === undefined && unitNote(winner);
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
    unitAt,
    joined: chosenJoins.length === 0 && clock ? [clock.position] : chosenJoins,
    fallback: fallback?.position,
    saysSeconds: unit === 's' || unit === 'mm:ss',
    doubtsUnit: unit !== unitName && unitAt === undefined,
  });
}

/** The sheet must have a row. */
export function findLayout(table: TableName, sheet: Sheet, choices: SheetChoices = {}): Layout {
  const { headerRow, columns = {}, numberRows, skipClosed } = choices;
  const header = findHeader(table, sheet, headerRow);
  const isAsExported = header.number === 1 && fieldsOf(table).every((field, at) => field.header === header.texts[at]);
  const numbered = numberRows ? NUMBERED[table] : undefined;
  const layout: Layout = {
    table,
    sheet,
    header,
    numbered,
    isAsExported,
    columns: [],
    missing: [],
    problems: [],
    warnings: [],
  };
  const sample = sheet.rows.slice(header.bodyStart, header.bodyStart + SAMPLED_ROWS);
  const settled = new Set(Object.keys(columns).map(Number));
  for (const position of skipClosed ? statusPositions(layout) : []) settled.add(position);
  const claims = claimsOf(layout, columns).filter(({ column }) => column.field !== numbered);
  for (const [field, rivals] of Map.groupBy(claims, (claim) => claim.column.field)) {
    const joins = Object.entries(columns).filter(([, choice]) => choice.joined && choice.field === field);
    const choice = chooseAmong(rivals, sample);
    for (const { position } of choice.beaten) settled.add(position);
    place(layout, choice, mayBeJoined(rivals[0].column) ? joins.map(([position]) => Number(position)) : [], sample);
  }
  const absent = fieldsOf(table).filter(({ field }) => !layout.columns.some((placed) => placed.field === field));
  layout.missing = absent.filter(({ required, field }) => required && field !== numbered);
  for (const message of [...header.notes, ...unusedColumnNotes(layout, settled, absent)])
    layout.warnings.push({ row: header.number || undefined, message });
  return layout;
}
