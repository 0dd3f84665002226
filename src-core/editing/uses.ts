// What refers to a code, or to a step of a routing.
import { rowsOf } from '../plant/columns';
import type { PlantTables, TableName } from '../plant/tables';
import { PLACES, type CodeKind, type Place } from './codes';

/** A cell that refers to something. */
export interface Use extends Place {
  index: number;
}

export function usesOf(tables: PlantTables, kind: CodeKind, codes: ReadonlySet<string>): Use[] {
  const uses: Use[] = [];
  if (codes.size === 0) return uses;
  for (const place of PLACES[kind]) {
    rowsOf(tables, place.table).forEach((row, index) => {
      if (codes.has(row[place.field] as string)) uses.push({ ...place, index });
    });
  }
  return uses;
}

export const stepKey = (item: unknown, step: unknown): string => `${step} ${item}`;

const STEP_PLACES: Place[] = [
  { table: 'bom', field: 'step', role: 'prefers' },
  { table: 'pins', field: 'step', role: 'needs' },
  { table: 'progress', field: 'step', role: 'recalls' },
  { table: 'issued', field: 'drawnToStep', role: 'recalls' },
];

/** The cells outside the routings that name one of `steps`, each with the `stepKey` of its step. */
export function usesOfSteps(tables: PlantTables, steps: { has(key: string): boolean }): (Use & { step: string })[] {
  const itemOfJob = new Map(tables.issued.map(({ job, item }) => [job, item]));
  return STEP_PLACES.flatMap((place) =>
    rowsOf(tables, place.table).flatMap((row, index) => {
      const step = stepKey(row.parent ?? itemOfJob.get(row.job as string), row[place.field]);
      return steps.has(step) ? { ...place, index, step } : [];
    }),
  );
}

/** The uses of each table by their rows. */
export function byRow<U extends Use>(uses: U[]): [TableName, Map<number, U[]>][] {
  return [...Map.groupBy(uses, (use) => use.table)].map(([table, own]) => [table, Map.groupBy(own, (u) => u.index)]);
}
