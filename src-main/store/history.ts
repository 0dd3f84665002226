// The `history` table: the changes that can be undone, and those that were and can be redone.
import { blankRow } from '../../src-core/plant/columns';
import { MEGABYTE } from '../../src-core/plant/limits';
import type { TablePatch } from '../../src-core/plant/table-patch';
import { pack, unpack } from './packed-json';
import type { PlanRow } from './plans';
import type { Direction, History } from './records';
import type { Database } from './sqlite';

const MOST_STEPS = 200;
/** Older steps are dropped to stay below this. The latest is kept whatever its size. */
const MOST_BYTES = 16 * MEGABYTE;

export interface Step {
  label: string;
  at: string;
  /** The tables' fingerprints. */
  before: string;
  after: string;
  patches: TablePatch[];
  /** The current plan on the other side of the step: before it while it is done, after it once it is undone. */
  plan: PlanRow | undefined;
}

type StepRow = Omit<Step, 'patches' | 'plan'> & { id: number; patches: Buffer; plan: Buffer | null };

const NEXT: Record<Direction, string> = {
  undo: 'WHERE undone = 0 AND after = ? AND id = (SELECT max(id) FROM history WHERE undone = 0)',
  redo: 'WHERE undone = 1 AND before = ? AND id = (SELECT min(id) FROM history WHERE undone = 1)',
};

/** A step fits only the tables that it left behind, so there is none once another program has edited them. */
export function selectHistory(db: Database, fingerprint: string): History {
  const label = (direction: Direction): string | null =>
    db.prepare<[string], string>(`SELECT label FROM history ${NEXT[direction]}`).pluck().get(fingerprint) ?? null;
  return { undo: label('undo'), redo: label('redo') };
}

/** A saved patch may be older than some of the columns. */
function withAllColumns({ table, removed, inserted }: TablePatch): TablePatch {
  const blank = blankRow(table);
  const filled = (rows: TablePatch['removed']): TablePatch['removed'] =>
    rows.map(([index, row]) => [index, { ...blank, ...row }]);
  return { table, removed: filled(removed), inserted: filled(inserted) };
}

export function selectStep(
  db: Database,
  direction: Direction,
  fingerprint: string,
): (Step & { id: number }) | undefined {
  const row = db.prepare<[string], StepRow>(`SELECT * FROM history ${NEXT[direction]}`).get(fingerprint);
  const patches = row && unpack<TablePatch[]>(row.patches);
  return patches && { ...row, patches: patches.map(withAllColumns), plan: unpack<PlanRow>(row.plan) };
}

export function markStep(db: Database, id: number, direction: Direction, plan: PlanRow | undefined): void {
  db.prepare('UPDATE history SET undone = ?, plan = ? WHERE id = ?').run(
    direction === 'undo' ? 1 : 0,
    plan ? pack(plan) : null,
    id,
  );
}

export function addStep(db: Database, { patches, plan, ...step }: Step): void {
  db.exec('DELETE FROM history WHERE undone = 1');
  db.prepare(
    `INSERT INTO history (label, at, before, after, patches, plan, undone)
     VALUES (@label, @at, @before, @after, @patches, @plan, 0)`,
  ).run({ ...step, patches: pack(patches), plan: plan ? pack(plan) : null });
  db.prepare(
    `DELETE FROM history WHERE id IN (
       SELECT id FROM (
         SELECT id, row_number() OVER latest AS steps, sum(length(patches) + coalesce(length(plan), 0)) OVER latest AS bytes
         FROM history WINDOW latest AS (ORDER BY id DESC)
       ) WHERE steps > 1 AND (steps > ? OR bytes > ?))`,
  ).run(MOST_STEPS, MOST_BYTES);
}
