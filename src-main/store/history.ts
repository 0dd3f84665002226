// The `history` table: the changes that can be undone, and those that were and can be redone.
import { blankRow } from '../../src-core/plant/columns';
import { MEGABYTE } from '../../src-core/plant/limits';
import type { TablePatch } from '../../src-core/plant/table-patch';
import type { SolveSettings } from '../../src-core/schedule/settings';
import { pack, unpack } from './packed-json';
import type { PlanRow, PublishedSlot } from './plans';
import type { Direction, History } from './records';
import type { Database } from './sqlite';

const MOST_STEPS = 200;
/** Older steps are dropped to stay below this. The latest is kept whatever its size. */
const MOST_BYTES = 16 * MEGABYTE;
/** Beyond this, older steps lose their plans. Undoing one of those fits the current plan to its tables. */
const MOST_PLAN_BYTES = 16 * MEGABYTE;

export interface Step {
  label: string;
  at: string;
  /** The tables' fingerprints. */
  before: string;
  after: string;
  patches: TablePatch[];
  /** The current plan on the other side of the step: before it while it is done, after it once it is undone. */
  plan: PlanRow | undefined;
  /** Only for a step that publishes: the published plan on its other side. */
  published: PublishedSlot | undefined;
  /** Only for a step that promotes a what-if: the scheduler's settings on its other side. */
  settings: SolveSettings | undefined;
}

export type StepPlans = Pick<Step, 'plan' | 'published' | 'settings'>;

const packPlans = ({ plan, published, settings }: StepPlans): Record<keyof StepPlans, Buffer | null> => ({
  plan: plan ? pack(plan) : null,
  published: published ? pack(published) : null,
  settings: settings ? pack(settings) : null,
});

type StepRow = Omit<Step, 'patches' | keyof StepPlans> & { id: number; patches: Buffer } & ReturnType<typeof packPlans>;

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
  return (
    patches && {
      ...row,
      patches: patches.map(withAllColumns),
      plan: unpack<PlanRow>(row.plan),
      published: unpack<PublishedSlot>(row.published),
      settings: unpack<SolveSettings>(row.settings),
    }
  );
}

export function markStep(db: Database, id: number, direction: Direction, plans: StepPlans): void {
  db.prepare(
    'UPDATE history SET undone = @undone, plan = @plan, published = @published, settings = @settings WHERE id = @id',
  ).run({
    id,
    undone: direction === 'undo' ? 1 : 0,
    ...packPlans(plans),
  });
}

/** The steps, but for the latest, with which the sum of `bytes` from the latest back passes a limit. */
const stepsPast = (bytes: string, condition: string): string =>
  `SELECT id FROM (
     SELECT id, row_number() OVER latest AS steps, sum(${bytes}) OVER latest AS bytes
     FROM history WINDOW latest AS (ORDER BY id DESC)
   ) WHERE steps > 1 AND (${condition})`;

export function addStep(db: Database, { patches, ...step }: Step): void {
  db.exec('DELETE FROM history WHERE undone = 1');
  db.prepare(
    `INSERT INTO history (label, at, before, after, patches, plan, published, settings, undone)
     VALUES (@label, @at, @before, @after, @patches, @plan, @published, @settings, 0)`,
  ).run({ ...step, patches: pack(patches), ...packPlans(step) });
  db.exec(`
    UPDATE history SET plan = NULL
      WHERE plan IS NOT NULL AND id IN (${stepsPast('coalesce(length(plan), 0)', `bytes > ${MOST_PLAN_BYTES}`)});
    DELETE FROM history WHERE before = after AND plan IS NULL AND published IS NULL;
    DELETE FROM history WHERE id IN (
      ${stepsPast('length(patches) + coalesce(length(published), 0)', `steps > ${MOST_STEPS} OR bytes > ${MOST_BYTES}`)}
    );
  `);
}
