// Joining the rows that were read to each other and to the plant's own, by key.
import { tidy } from '../../../src-core/common/quantities';
import type { ImportMode } from '../../../src-core/import/choices';
import type { Finding } from '../../../src-core/import/draft';
import { fieldsOf, keyMaker, type AnyRow } from '../../../src-core/plant/columns';
import type { TableName } from '../../../src-core/plant/tables';

/** Rows of one table from one source. */
export interface TablePart {
  table: TableName;
  rows: AnyRow[];
  /** Those that the source has a column for. It says nothing about the others. */
  fields: string[];
  /** Rows with the same key add up their quantities. */
  addsUp?: boolean;
  /** Where a row, or a column of it, is in the source. */
  locate(index?: number, column?: string): Omit<Finding, 'message'>;
}

interface Origin {
  part: TablePart;
  index: number;
}

export interface MergedTable {
  rows: AnyRow[];
  /** For each row, where its columns came from. Empty if it is the plant's own. */
  origins: Origin[][];
  /** How many of the plant's rows the parts lack. */
  absent: number;
  /** The fields in which the plant's values stay because the parts have no such column. */
  keptFields: Set<string>;
}

const NOWHERE: Origin[] = [];

/** A repeated key stays a second row, for validation to refuse, unless it only brings other columns or adds up. */
function joined(table: TableName, parts: TablePart[]): Pick<MergedTable, 'rows' | 'origins'> {
  const keyOf = keyMaker(table);
  const values = fieldsOf(table).flatMap(({ key, field }) => (key ? [] : field));
  const amount = table === 'items' ? 'stock' : 'quantity';
  const mayJoin = parts.length > 1 || parts[0].addsUp;
  const [rows, origins, indexOf] = [[] as AnyRow[], [] as Origin[][], new Map<string, number>()];
  for (const part of parts) {
    const own = values.filter((field) => part.fields.includes(field));
    const bringsOthers = (earlier: Origin[]): boolean =>
      earlier.every((origin) => origin.part !== part && !own.some((field) => origin.part.fields.includes(field)));
    const differsInQuantityAlone = (a: AnyRow, b: AnyRow): boolean =>
      a[amount] !== null && b[amount] !== null && own.every((field) => field === amount || a[field] === b[field]);
    part.rows.forEach((row, index) => {
      const at = mayJoin ? indexOf.get(keyOf(row)) : undefined;
      if (at !== undefined && part.addsUp && differsInQuantityAlone(rows[at], row)) {
        rows[at] = { ...rows[at], [amount]: tidy(Number(rows[at][amount]) + Number(row[amount])) };
      } else if (at !== undefined && bringsOthers(origins[at])) {
        rows[at] = { ...rows[at], ...Object.fromEntries(own.map((field) => [field, row[field]])) };
        origins[at].push({ part, index });
      } else {
        if (mayJoin && at === undefined) indexOf.set(keyOf(row), rows.length);
        rows.push(row);
        origins.push([{ part, index }]);
      }
    });
  }
  return { rows, origins };
}

/** `update` keeps the plant's rows in their places, and `replace` takes the order of the parts. */
export function mergeRows(table: TableName, base: AnyRow[], parts: TablePart[], mode: ImportMode): MergedTable {
  const read = joined(table, parts);
  const keptFields = new Set<string>();
  if (base.length === 0) return { ...read, absent: 0, keptFields };

  const keyOf = keyMaker(table);
  const unmatched = new Map(base.map((row, index) => [keyOf(row), index]));
  const sometimesAbsent = fieldsOf(table)
    .map(({ field }) => field)
    .filter((field) => parts.some((part) => !part.fields.includes(field)));
  const [rows, origins] = mode === 'update' ? [[...base], base.map(() => NOWHERE)] : [[], []];
  read.rows.forEach((row, index) => {
    const [key, from] = [keyOf(row), read.origins[index]];
    const at = unmatched.get(key);
    unmatched.delete(key);
    for (const field of at === undefined ? [] : sometimesAbsent) {
      if (base[at!][field] === null || from.some(({ part }) => part.fields.includes(field))) continue;
      row = { ...row, [field]: base[at!][field] };
      keptFields.add(field);
    }
    const place = mode === 'update' && at !== undefined ? at : rows.length;
    [rows[place], origins[place]] = [row, from];
  });
  return { rows, origins, absent: unmatched.size, keptFields };
}
