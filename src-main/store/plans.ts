// The `plans` table.
import { blankRow, type AnyRow } from '../../src-core/plant/columns';
import { TABLE_NAMES, type PlantTables } from '../../src-core/plant/tables';
import type { Schedule } from '../../src-core/schedule/schedule';
import { fingerprintOf } from './fingerprint';
import { pack, unpack } from './packed-json';
import type { Database } from './sqlite';

export type PlanSlot = 'current' | 'published';

export interface Plan {
  schedule: Schedule;
  /** The `today` that it was planned with. */
  today: string;
  /** When it was saved, as `2027-01-04T08:00:00`. */
  at: string;
}

export type PlanRow = Record<'fingerprint' | 'today' | 'at' | 'schedule', string>;

export const planRowOf = ({ schedule, today, at }: Plan, fingerprint: string): PlanRow => ({
  fingerprint,
  today,
  at,
  schedule: JSON.stringify(schedule),
});

export function selectPlan(db: Database, slot: PlanSlot): PlanRow | undefined {
  return db.prepare<[string], PlanRow>('SELECT fingerprint, today, at, schedule FROM plans WHERE slot = ?').get(slot);
}

/** With no row, the slot is emptied. With `tables`, the plan can be read whatever becomes of the plant's. */
export function writePlan(db: Database, slot: PlanSlot, row: PlanRow | undefined, tables?: PlantTables): void {
  db.prepare('DELETE FROM plans WHERE slot = ?').run(slot);
  if (!row) return;
  db.prepare(
    `INSERT INTO plans (slot, fingerprint, today, at, schedule, tables)
     VALUES (@slot, @fingerprint, @today, @at, @schedule, @tables)`,
  ).run({ ...row, slot, tables: tables ? pack(tables) : null });
}

/** What the published slot holds. With no row it is empty. */
export interface PublishedSlot {
  row?: PlanRow;
  tables?: PlantTables;
}

export const selectPublishedSlot = (db: Database): PublishedSlot => ({
  row: selectPlan(db, 'published'),
  tables: selectPlanTables(db, 'published'),
});

/** The tables that were saved with a plan, if they are those that it was made from. */
function selectPlanTables(db: Database, slot: PlanSlot): PlantTables | undefined {
  const row = db
    .prepare<[string], { fingerprint: string; tables: Buffer | null }>(
      'SELECT fingerprint, tables FROM plans WHERE slot = ?',
    )
    .get(slot);
  const saved = row && unpack<Partial<Record<string, AnyRow[]>>>(row.tables);
  if (!saved) return undefined;
  // They may be older than some of the tables and columns.
  const filled = TABLE_NAMES.map((table) => {
    const blank = blankRow(table);
    return [table, (saved[table] ?? []).map((each) => ({ ...blank, ...each }))];
  });
  const tables = Object.fromEntries(filled) as PlantTables;
  return fingerprintOf(tables) === row.fingerprint ? tables : undefined;
}
