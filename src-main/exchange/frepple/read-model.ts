// sheets → rows of clean cells
import type { Conventions } from '../../../src-core/plant/cells/parse-cell';
import { Unreadable } from '../../../src-core/plant/cells/raw-cell';
import type { Sheet } from '../sheet';
import { readCell } from './cells';
import { headersOf, kindOf, positionsOf } from './recognise';
import type { Report } from './report';
import { fieldsOf, KINDS, type AnyEntry, type Kind, type Model } from './schema';
import { noteUnusedColumns, noteUnusedSheet } from './unused';

/** These mean something without the rest of a model. */
const STANDING_ALONE: Kind[] = ['parameter', 'salesOrder', 'purchaseOrder', 'distributionOrder'];
const NEEDS_THE_MODEL = 'Left out: this sheet is only read with the rest of its model. Import them together.';

/** A model that only buys and sells has no operations. */
export const isWholeModel = (kinds: Set<Kind | undefined>): boolean =>
  kinds.has('operation') || (kinds.has('item') && kinds.has('location'));

function readSheet(sheet: Sheet, kind: Kind, conventions: Conventions, report: Report): AnyEntry[] {
  const place = { file: sheet.file, sheet: sheet.name };
  for (const problem of sheet.problems) report.problems.push({ ...problem, ...place });
  if (sheet.rows.length < 2) return [];

  const [fields, positions, spelled] = [fieldsOf(kind), positionsOf(sheet, kind), headersOf(sheet)];
  const missing = fields.filter(([name, { required }]) => required && !positions.has(name));
  for (const [name] of missing) {
    const message = `The sheet has no column "${name}". Add it to the first row.`;
    report.problems.push({ ...place, row: sheet.rows[0].number, message });
  }
  if (missing.length > 0) return [];
  noteUnusedColumns(sheet, kind, new Set(positions.values()), report);

  const headers = Object.fromEntries([...positions].map(([name, position]) => [name, spelled[position]]));
  return sheet.rows.slice(1).flatMap(({ number, cells }) => {
    const entry: AnyEntry = { at: { sheet, row: number, headers } };
    let isUsable = true;
    for (const [name, field] of fields) {
      const position = positions.get(name);
      const value = position === undefined ? null : readCell(cells[position] ?? null, field, conventions);
      if (value instanceof Unreadable) report.refuse(entry.at, name, value.reason, value.question);
      else if (value === null && field.required)
        report.refuse(entry.at, name, 'It is blank. Fill it in, or delete the row.');
      entry[name] = value instanceof Unreadable ? null : value;
      if (field.required && entry[name] === null) isUsable = false;
    }
    return isUsable ? [entry] : [];
  });
}

/** As in frePPLe, a later row replaces one of the same name. */
function lastOfEachName(entries: AnyEntry[], report: Report): AnyEntry[] {
  const last = new Map<unknown, AnyEntry>();
  for (const entry of entries) {
    const earlier = last.get(entry.name);
    if (earlier) report.note(earlier.at, 'name', 'Left out: a later row has the same name, and replaces it.');
    last.set(entry.name, entry);
  }
  return [...last.values()];
}

export function readModel(sheets: Sheet[], conventions: Conventions, report: Report): Model {
  const isWhole = isWholeModel(new Set(sheets.map(kindOf)));
  const read = new Map<Kind, AnyEntry[][]>();
  for (const sheet of sheets) {
    const kind = kindOf(sheet);
    if (!kind) noteUnusedSheet(sheet, report);
    else if (!isWhole && !STANDING_ALONE.includes(kind)) noteUnusedSheet(sheet, report, NEEDS_THE_MODEL);
    else {
      if (!read.has(kind)) read.set(kind, []);
      read.get(kind)!.push(readSheet(sheet, kind, { ...conventions, serialOffset: sheet.serialOffset }, report));
    }
  }
  const entries = KINDS.map((kind) => {
    const all = read.get(kind)?.flat() ?? [];
    const isNamed = fieldsOf(kind).some(([name, { required }]) => name === 'name' && required);
    return [kind, isNamed ? lastOfEachName(all, report) : all];
  });
  return { ...Object.fromEntries(entries), has: new Set(read.keys()) };
}
