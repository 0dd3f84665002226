// Turns a model of frePPLe, the open-source planner, into Drumline's tables.
import type { Conventions } from '../../../src-core/plant/cells/parse-cell';
import type { Problem } from '../../../src-core/plant/problems';
import type { PlantTables, TableName } from '../../../src-core/plant/tables';
import type { Sheet } from '../sheet';

export interface Translation {
  tables: Partial<PlantTables>;
  origins: Partial<Record<TableName, ({ sheet: Sheet; row: number } | null)[]>>;
  problems: Problem[];
  leftOut: Problem[];
}

export function isFrepple(sheets: Sheet[]): boolean {
  void sheets;
  return false;
}

export function translateFrepple(sheets: Sheet[], conventions: Conventions): Translation {
  void [sheets, conventions];
  return { tables: {}, origins: {}, problems: [], leftOut: [] };
}
