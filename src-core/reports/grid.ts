// A list as it is exported, whatever the format.
import type { CellValue } from '../plant/columns';
import type { CellKind } from '../plant/tables';

export const EXPORT_FORMATS = ['xlsx', 'csv'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

interface GridColumn {
  header: string;
  kind: CellKind;
  /** Shown when its header is selected. */
  help?: string;
  /** Marks its header. */
  required?: boolean;
}

export interface Grid {
  name: string;
  columns: GridColumn[];
  rows: CellValue[][];
}

export type ColumnOf<Item> = [header: string, kind: CellKind, cell: (item: Item) => CellValue | undefined];

export function gridOf<Item>(name: string, items: Item[], columns: ColumnOf<Item>[]): Grid {
  return {
    name,
    columns: columns.map(([header, kind]) => ({ header, kind })),
    rows: items.map((item) => columns.map(([, , cell]) => cell(item) ?? null)),
  };
}
