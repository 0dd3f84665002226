import { blankRow, rowsOf } from '../../../src-core/plant/columns';
import { rowComparer } from '../../../src-core/plant/compare-tables';
import { shortList } from '../../../src-core/plant/problem-list';
import { InputError } from '../../../src-core/plant/problems';
import { patched, type TablePatch } from '../../../src-core/plant/table-patch';
import { TABLES_NO_PLAN_READS, type PlantTables } from '../../../src-core/plant/tables';
import { wallClock } from '../../../src-core/plant/time';
import { validateTables } from '../../../src-core/plant/validate';
import { withNamedJobsIssued } from '../../../src-core/steering/issuing';
import type { Edit } from '../api';
import { stopSearch } from './searching';
import type { Session } from '../session';
import { replacePlan } from '../keeping/showing';

const OUT_OF_DATE = 'The plant was changed elsewhere meanwhile, so this change was not saved. Make it again.';

/** Another window may have changed the rows that a patch was made against. */
function fitted(tables: PlantTables, { table, removed, inserted }: TablePatch): TablePatch {
  const [rows, isSame, blank] = [rowsOf(tables, table), rowComparer(table), blankRow(table)];
  const liesWithin = (placed: TablePatch['removed'], count: number): boolean =>
    placed.every(([index], at) => index < count && (at === 0 || index > placed[at - 1][0]));
  const fits =
    liesWithin(removed, rows.length) &&
    liesWithin(inserted, rows.length - removed.length + inserted.length) &&
    removed.every(([index, row]) => isSame(rows[index], row));
  if (!fits) throw new InputError(OUT_OF_DATE);
  const fields = Object.keys(blank);
  return {
    table,
    removed,
    inserted: inserted.map(([index, row]) => [index, Object.fromEntries(fields.map((at) => [at, row[at] ?? null]))]),
  };
}

export async function edit(session: Session, { label, patches }: Edit): Promise<null> {
  const { plant, book } = session.editable();
  const tables = patched(
    plant.tables,
    patches.map((patch) => fitted(plant.tables, patch)),
  );
  const problems = validateTables(tables, plant.today);
  if (problems.length > 0) throw new InputError(shortList(problems));
  if (!session.state.search.isFitting) await stopSearch(session);
  const { schedule, search } = session.state;
  const at = wallClock(session.host.now());
  const leavesPlan = patches.every(({ table }) => TABLES_NO_PLAN_READS.includes(table));
  const kept = leavesPlan && !search.isFitting ? schedule : null;
  const plan = kept ? { schedule: kept, today: plant.today, at } : undefined;
  const saved = book.change({ label, at, tables: withNamedJobsIssued(tables, schedule), plan });
  if (saved === plant.tables) return null;
  session.change({ plant: { ...plant, tables: saved }, ...(!kept && { schedule: null }), history: book.history() });
  if (!kept && !search.isFitting) replacePlan(session, schedule ?? book.readPlan('current', plant.today)?.schedule);
  return null;
}
