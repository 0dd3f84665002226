// Parts the lines that can be saved from those that cannot, so that one bad row does not hold up a pasted block.

import { fieldsOf, keyMaker, rowsOf, type AnyRow } from '../plant/columns';
import { describeProblem, type Problem } from '../plant/problems';
import type { PlantTables, TableName } from '../plant/tables';
import { validateChange } from '../plant/validate';
import { placeOf } from './codes';
import type { CellProblem, Line } from './lines';
import type { Notation } from './notation';
import { lineReader } from './read-line';
import { withBoughtListed } from './removal';
import { withEdits, writtenCodes, type RowEdit } from './rename';

export interface Editing {
  tables: PlantTables;
  today: string;
  table: TableName;
  /** All the lines of that table, in step with `tables`. */
  lines: Line[];
  notation: Notation;
}

export interface Settlement {
  /** Valid, with the accepted rows in them. */
  tables: PlantTables;
  accepted: Map<Line, AnyRow>;
  refused: Map<Line, Record<string, CellProblem>>;
}

type Blame = [line: Line, field: string, message: string];

/** A changeover whose last figure is cleared is deleted. If it stayed, it would mean no setup at all. */
const isEmptied = (table: TableName, line: Line, row: AnyRow | undefined): boolean =>
  table === 'changeovers' &&
  row?.minutes === null &&
  row.cost === null &&
  (line.row?.minutes ?? line.row?.cost ?? null) !== null;

function trial({ tables, table, lines }: Editing, rows: Map<Line, AnyRow>): { after: PlantTables; saved: Line[] } {
  const edits = [...rows].flatMap(([line, row]): RowEdit[] => (line.row ? [[line.index, row]] : []));
  let after = withEdits(
    tables,
    table,
    edits,
    [...rows].flatMap(([line, row]) => (line.row ? [] : [row])),
  );
  const saved = lines.filter((line) => (line.row ?? rows.has(line)) && !isEmptied(table, line, rows.get(line)));
  if (edits.length < rows.size || saved.length < tables[table].length) {
    const edited = rowsOf(after, table);
    const placed = saved.map((line) => (line.row ? edited[line.index] : rows.get(line)!));
    after = { ...after, [table]: placed.concat(edited.slice(tables[table].length)) };
  }
  return { after: withBoughtListed(tables, after), saved };
}

const typedField = (line: Line, table: TableName): string =>
  Object.keys(line.typed ?? {})[0] ?? fieldsOf(table)[0].field;

/** Validation blames the later of two rows with one key, but the one at fault is the one that was typed. */
function duplicates({ tables, table }: Editing, rows: Map<Line, AnyRow>): Blame[] {
  const keyOf = keyMaker(table);
  const moved = [...rows].filter(([line, row]) => !line.row || keyOf(line.row) !== keyOf(row));
  const leaving = new Set(moved.map(([line]) => line.row));
  const taken = new Set(rowsOf(tables, table).flatMap((row) => (leaving.has(row) ? [] : keyOf(row))));
  const keys = fieldsOf(table).filter(({ key }) => key);
  return moved.flatMap(([line, row]): Blame[] => {
    if (taken.size < taken.add(keyOf(row)).size) return [];
    const cells = keys.flatMap(({ field, header }) => (row[field] === null ? [] : `${header} "${row[field]}"`));
    const { field } = keys.findLast((key) => line.typed?.[key.field] !== undefined) ?? keys[0];
    return [[line, field, `Another row already has ${cells.join(', ')}. Change one of the two.`]];
  });
}

function failedRename({ tables, table }: Editing, field: string, old: unknown, name: unknown): string | undefined {
  const place = placeOf(table, field);
  if (place?.role !== 'names' || !old || !name || old === name) return undefined;
  return writtenCodes(tables, place.kind).has(name as string)
    ? `Other rows use "${old}", and it cannot be renamed to "${name}", which is taken.`
    : `Other rows use "${old}". Rename it everywhere instead.`;
}

function blamed(editing: Editing, rows: Map<Line, AnyRow>, saved: Line[], problems: Problem[]): Blame[] {
  const { table } = editing;
  const twins = duplicates(editing, rows);
  if (twins.length > 0) return twins;
  const fieldOf = new Map(fieldsOf(table).map(({ header, field }) => [header, field]));
  const own = problems.flatMap(({ table: where, index, column, message }): Blame[] => {
    const line = where === table && index !== undefined ? saved[index] : undefined;
    return line && rows.has(line) ? [[line, fieldOf.get(column!) ?? typedField(line, table), message]] : [];
  });
  if (own.length > 0) return own;
  // The harm is done in another row, and there is no telling by which of these.
  const message = `This would be a problem in ${describeProblem(problems[0])}`;
  return [...rows].map(([line, row]) => {
    const field = typedField(line, table);
    return [line, field, failedRename(editing, field, line.row?.[field], row[field]) ?? message];
  });
}

/** Tries to save what is typed in `wanted`. */
export function settle(editing: Editing, wanted: Line[]): Settlement {
  const { tables, table, today } = editing;
  const read = lineReader(table, editing.notation);
  const [accepted, refused]: [Settlement['accepted'], Settlement['refused']] = [new Map(), new Map()];
  for (const line of wanted) {
    const result = read(line);
    if (result.problems) refused.set(line, result.problems);
    else accepted.set(line, result.row);
  }
  while (accepted.size > 0) {
    const { after, saved } = trial(editing, accepted);
    const problems = validateChange(tables, after, today);
    if (problems.length === 0) return { tables: after, accepted, refused };
    for (const [line, field, message] of blamed(editing, accepted, saved, problems)) {
      refused.set(line, { [field]: { message }, ...refused.get(line) });
      accepted.delete(line);
    }
  }
  return { tables, accepted, refused };
}
