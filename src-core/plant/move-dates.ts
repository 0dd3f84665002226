import { fieldsOf, rowsOf } from './columns';
import { PLAN_START, TABLE_NAMES, type PlantTables } from './tables';
import { DAY, dayOf, startOf } from './time';

/** The same plant with its plan start and every other date `days` later. */
export function moveDates(tables: PlantTables, days: number): PlantTables {
  const moved = (moment: string): string => dayOf(startOf(moment) + days * DAY) + moment.slice(10);
  const copy = structuredClone(tables);
  for (const table of TABLE_NAMES) {
    for (const { field } of fieldsOf(table).filter(({ kind }) => kind === 'moment')) {
      for (const row of rowsOf(copy, table)) if (row[field] !== null) row[field] = moved(row[field] as string);
    }
  }
  for (const row of copy.settings) if (row.setting === PLAN_START && row.value !== null) row.value = moved(row.value);
  return copy;
}
