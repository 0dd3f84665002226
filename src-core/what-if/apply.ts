// A what-if's tables. They are always a sound plant: a change that would spoil them is set aside, with the cause.
import { rowsOf } from '../plant/columns';
import type { Problem } from '../plant/problems';
import type { PlantTables, TableName } from '../plant/tables';
import { validateChange } from '../plant/validate';
import { isTableChange, type Change, type TableChange } from './change';
import { overlaid, type Overlay, type SetAside } from './overlay';

export type Applied = Omit<Overlay, 'sources'>;

/** Each try validates the plant, so a what-if of thousands of changes cannot have them all tried. */
const MOST_TRIES = 40;
const KINDS_BY_SUSPICION = ['remove', 'set', 'add'];

const misfit = ({ column, message }: Problem): SetAside => ({
  cause: 'misfit',
  message: column ? `${column}: ${message}` : message,
});

/** The changes whose own rows have the problems. */
function tracedCulprits({ tables, sources }: Overlay, problems: Problem[]): [TableChange, Problem][] {
  return problems.flatMap((problem): [TableChange, Problem][] => {
    const { table, index } = problem;
    const change = table && index !== undefined && sources.get(rowsOf(tables, table as TableName)[index]);
    return change ? [[change, problem]] : [];
  });
}

/** For problems in live rows, as when a new routing names a machine that the what-if removes. */
function soughtCulprits(
  live: PlantTables,
  changes: TableChange[],
  problems: Problem[],
  today: string,
): [TableChange, Problem][] {
  const suspects = changes
    .toSorted(
      (a, b) =>
        KINDS_BY_SUSPICION.indexOf(a.kind) - KINDS_BY_SUSPICION.indexOf(b.kind) ||
        live[a.table].length - live[b.table].length,
    )
    .slice(0, MOST_TRIES);
  for (const suspect of suspects) {
    const others = changes.filter((change) => change !== suspect);
    const left = validateChange(live, overlaid(live, others).tables, today);
    const messages = new Set(left.map(({ message }) => message));
    const cured = problems.find(({ message }) => !messages.has(message));
    if (cured) return [[suspect, cured]];
  }
  return changes.map((change) => [change, problems[0]]);
}

/** `live` has passed validation. */
export function applyChanges(live: PlantTables, changes: Change[], today: string): Applied {
  const inForce = (): TableChange[] => changes.filter(isTableChange).filter((change) => !setAside.has(change));
  let overlay = overlaid(live, changes.filter(isTableChange));
  const { setAside, liveRows } = overlay;
  for (; inForce().length > 0; overlay = overlaid(live, inForce())) {
    const problems = validateChange(live, overlay.tables, today);
    if (problems.length === 0) break;
    const traced = tracedCulprits(overlay, problems);
    for (const [change, problem] of traced.length > 0 ? traced : soughtCulprits(live, inForce(), problems, today))
      if (!setAside.has(change)) setAside.set(change, misfit(problem));
  }
  return { tables: overlay.tables, setAside, liveRows };
}
