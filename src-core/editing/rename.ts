// A new name for a code or a step, in every cell that has the old one. No row moves, and no job number changes.
import { blankRow, fieldsOf, rowsOf, type AnyRow } from '../plant/columns';
import { codesIn, itemCodes, union } from '../plant/known-codes';
import type { PlantTables, Row, TableName } from '../plant/tables';
import { ANY_FAMILY, codesAt, ownFamilies, placeOf, PLACES, withRows, type CodeKind } from './codes';
import { byRow, stepKey, usesOfSteps } from './uses';

/** The new code for each old one. */
export type NewNames = ReadonlyMap<string, string>;

function replaced(tables: PlantTables, kind: CodeKind, names: NewNames): PlantTables {
  if (names.size === 0) return tables;
  return PLACES[kind].reduce(
    (result, { table, field }) =>
      withRows(result, table, (row) => {
        const name = names.get(row[field] as string);
        return name === undefined ? row : { ...row, [field]: name };
      }),
    tables,
  );
}

/** Writes a Family for these items, and lists those that the items table lacks. */
function withFamilies(tables: PlantTables, families: NewNames): PlantTables {
  const { listed } = itemCodes(tables);
  const written = withRows(tables, 'items', (row) =>
    families.has(row.item as string) ? { ...row, family: families.get(row.item as string)! } : row,
  );
  const added = [...families].flatMap(([item, family]) =>
    listed.has(item) ? [] : ({ ...blankRow('items'), item, family } as Row<'items'>),
  );
  return added.length === 0 ? written : { ...written, items: [...written.items, ...added] };
}

const only = (names: NewNames, isWanted: (old: string, name: string) => boolean): NewNames =>
  new Map([...names].filter(([old, name]) => isWanted(old, name)));

/** An item with no Family is a family of its own, so the one name may stand for both. */
export function renamed(tables: PlantTables, kind: CodeKind, names: NewNames): PlantTables {
  if (kind !== 'item' && kind !== 'family') return replaced(tables, kind, names);
  const own = ownFamilies(tables);
  const ofOwn = only(names, (old) => own.has(old));
  if (kind === 'family') return withFamilies(replaced(tables, 'family', names), ofOwn);

  // An item that takes the name of another family must not join it.
  const families = writtenCodes(tables, 'family');
  const clashing = only(ofOwn, (_, name) => families.has(name));
  const apart = withFamilies(tables, new Map([...clashing.keys()].map((old) => [old, old])));
  return replaced(
    replaced(apart, 'item', names),
    'family',
    only(ofOwn, (old) => !clashing.has(old)),
  );
}

/** The codes that a rename may not take. A past order's number is one: its jobs would pass to the renamed order. */
export function writtenCodes(tables: PlantTables, kind: CodeKind): Set<string> {
  const places = PLACES[kind].filter(({ role }) => role !== 'recalls' || kind === 'order');
  const written = union(...places.map((place) => codesAt(tables, place)));
  return kind === 'family' ? union(written, ownFamilies(tables)).add(ANY_FAMILY) : written;
}

/** The codes that gave way to new ones from one state of the tables to the next. */
export function renamesBetween(before: PlantTables, after: PlantTables, kind: CodeKind): NewNames {
  const names = new Map<string, string>();
  for (const { table, field } of PLACES[kind]) {
    const [olds, news] = [rowsOf(before, table), rowsOf(after, table)];
    if (olds === news || olds.length !== news.length) continue;
    olds.forEach(({ [field]: old }, index) => {
      const name = news[index][field];
      if (old !== name && old !== null && name !== null) names.set(old as string, name as string);
    });
  }
  if (names.size === 0) return names;
  const [was, is] = [writtenCodes(before, kind), writtenCodes(after, kind)];
  return only(names, (old, name) => !is.has(old) && !was.has(name));
}

/** A saved row, by its place in its table, and what is to stand there. */
export type RowEdit = [index: number, row: AnyRow];

/** The old values of which every row is given the same new one. */
function movedWhole<Value>(olds: (string | null)[], moves: [old: string, to: Value][]): Map<string, Value> {
  const byOld = Map.groupBy(moves, ([old]) => old);
  const counts = new Map<string | null, number>();
  for (const old of olds) if (byOld.has(old!)) counts.set(old, (counts.get(old) ?? 0) + 1);
  return new Map(
    [...byOld].flatMap(([old, own]) =>
      own.length === counts.get(old) && own.every(([, to]) => to === own[0][1]) ? [own[0]] : [],
    ),
  );
}

function withStepsFollowed(tables: PlantTables, edits: RowEdit[]): PlantTables {
  const keys = tables.routings.map(({ item, step }) => stepKey(item, step));
  const moves = edits.map(([index, row]): [string, number] => [keys[index], row.step as number]);
  const numbers = movedWhole(keys, moves);
  return byRow(usesOfSteps(tables, numbers)).reduce(
    (result, [table, uses]) =>
      withRows(result, table, (row, index) => {
        const use = uses.get(index)?.[0];
        return use ? { ...row, [use.field]: numbers.get(use.step)! } : row;
      }),
    tables,
  );
}

function withCodesFollowed(
  tables: PlantTables,
  table: TableName,
  field: string,
  edits: RowEdit[],
  written: AnyRow[],
): PlantTables {
  const place = placeOf(table, field);
  // An item that is in no list is named by its routing.
  if (!place || (place.role !== 'names' && !(table === 'routings' && field === 'item'))) return tables;
  const olds = rowsOf(tables, table).map((row) => row[field] as string | null);
  const moves = edits.flatMap(([index, row]): [string, string][] =>
    olds[index] === null || row[field] === null ? [] : [[olds[index], row[field] as string]],
  );
  const taken = writtenCodes(tables, place.kind);
  // The name of a family lives on in an item that has it for its code.
  const lasting =
    place.kind === 'family'
      ? ownFamilies(tables)
      : codesIn(table === 'routings' ? tables.items : [], (row) => row.item);
  const rewritten = new Set(written.map((row) => row[field]));
  const names = only(
    movedWhole(olds, moves),
    (old, name) => !taken.has(name) && !lasting.has(old) && !rewritten.has(old),
  );
  return names.size === 0 ? tables : renamed(tables, place.kind, names);
}

/**
 * The tables with the edits made, and the renames among them followed through. It is a rename when every cell that
 * names a code is given the same unused one, and nothing else in those rows changes: a row that is written over is
 * another thing, and inherits nothing. Nor is it one if another edit, or an `added` row, takes the old code.
 */
export function withEdits(tables: PlantTables, table: TableName, edits: RowEdit[], added: AnyRow[] = []): PlantTables {
  const [rows, fields] = [rowsOf(tables, table), fieldsOf(table).map(({ field }) => field)];
  const changedIn = ([index, row]: RowEdit): string[] => fields.filter((field) => row[field] !== rows[index][field]);
  let followed = tables;
  for (const [field, own] of Map.groupBy(edits, (edit) => changedIn(edit).join())) {
    if (table === 'routings' && field === 'step') followed = withStepsFollowed(followed, own);
    else followed = withCodesFollowed(followed, table, field, own, [...edits.map(([, row]) => row), ...added]);
  }
  const result = [...rowsOf(followed, table)];
  for (const edit of edits) {
    const [index, row] = edit;
    result[index] = { ...result[index], ...Object.fromEntries(changedIn(edit).map((field) => [field, row[field]])) };
  }
  return { ...followed, [table]: result };
}
