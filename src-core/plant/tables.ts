// The one declaration of the plant's tables. Import, export, the template, the plant file and the manual follow from it.
import { VARIATION_TABLES } from './declarations/chance';
import type { CellValues, Column } from './declarations/column';
import { DEMAND_TABLES } from './declarations/demand';
import { PRODUCT_TABLES } from './declarations/products';
import { RESOURCE_TABLES } from './declarations/resources';
import { FLOOR_TABLES } from './declarations/work';

export { CELL_KINDS, type CellKind, type Column, type Table } from './declarations/column';
export type { PairRule } from './declarations/demand';

export const TABLES = {
  ...RESOURCE_TABLES,
  ...PRODUCT_TABLES,
  ...DEMAND_TABLES,
  ...VARIATION_TABLES,
  ...FLOOR_TABLES,
} as const;

export type TableName = keyof typeof TABLES;
export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

type Columns<Name extends TableName> = (typeof TABLES)[Name]['columns'];
type Cell<C> = C extends Column ? CellValues[C['kind']] | (C['required'] extends true ? never : null) : never;
export type Row<Name extends TableName> = { -readonly [Field in keyof Columns<Name>]: Cell<Columns<Name>[Field]> };

/** A plant as its tables, with every cell in its clean form. */
export type PlantTables = { [Name in TableName]: Row<Name>[] };

/** Nobody fills these in by hand, so an import knows them only in the form in which they were exported. */
export const WRITTEN_BY_THE_APP: readonly TableName[] = ['issued', 'pins', 'advice'];

/** The tables that follow the work, and not the plant. An import takes and replaces them only when it is sure. */
export const WORK_TABLES: readonly TableName[] = [...WRITTEN_BY_THE_APP, 'progress'];

/** The tables that say how far the work may stray from a plan. */
export const CHANCE_TABLES: readonly TableName[] = ['reliability', 'punctuality'];

export const TABLES_NO_PLAN_READS: readonly TableName[] = [...CHANCE_TABLES, 'inflow', 'advice'];

export const PLAN_START = 'Plan start';
export const PLAN_START_ALIASES = ['Plan start date', 'Planning start', 'Start date', '계획시작', '계획시작일'];

export function emptyTables(): PlantTables {
  return Object.fromEntries(TABLE_NAMES.map((name) => [name, []])) as unknown as PlantTables;
}
