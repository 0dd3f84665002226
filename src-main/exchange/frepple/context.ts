import { blankRow } from '../../../src-core/plant/columns';
import { TABLE_NAMES, type PlantTables, type Row, type TableName } from '../../../src-core/plant/tables';
import type { Sheet } from '../sheet';
import type { Report } from './report';
import type { Model, Place } from './schema';

export type Origins = Partial<Record<TableName, ({ sheet: Sheet; row: number } | null)[]>>;

const BLANK_ROWS = new Map(TABLE_NAMES.map((table) => [table, blankRow(table)]));

/** The tables as they are filled, with the origin of each row. */
export class Output {
  readonly tables: Partial<PlantTables> = {};
  readonly origins: Origins = {};

  /** Makes a table part of the result, even if it gets no rows. */
  open(table: TableName): void {
    this.tables[table] ??= [];
    this.origins[table] ??= [];
  }

  sizeOf(table: TableName): number {
    return this.tables[table]?.length ?? 0;
  }

  /** Fields that are not given are blank. Returns the row as it stands in the table. */
  add<Name extends TableName>(table: Name, cells: Partial<Row<Name>>, at: Place | null): Row<Name> {
    const row = { ...BLANK_ROWS.get(table), ...cells } as Row<Name>;
    this.open(table);
    (this.tables[table] as Row<Name>[]).push(row);
    this.origins[table]!.push(at && { sheet: at.sheet, row: at.row });
    return row;
  }
}

/** What every part of the translation works with. */
export interface Context {
  model: Model;
  report: Report;
  output: Output;
  /** The plan start, in seconds since 1970. */
  start: number;
}

/** Returns a function that gives codes for what is made up: each differs from `taken` and from all before it. */
export function codeMaker(taken: Iterable<string>): (wanted: string) => string {
  const codes = new Set(taken);
  return (wanted) => {
    let code = wanted;
    for (let n = 2; codes.has(code); n++) code = `${wanted} (${n})`;
    codes.add(code);
    return code;
  };
}
