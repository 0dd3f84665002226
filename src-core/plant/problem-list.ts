import { withCommas } from './limits';
import type { Problem } from './problems';

const MOST_IN_COLUMN = 10;
const MOST_IN_ALL = 100;

/** Few enough to read: one mistake in every row of a column must not hide the others. */
export function shortList(problems: Problem[]): Problem[] {
  const columns = Map.groupBy(problems, ({ table, file, column }) => `${table ?? file}\0${column}`);
  const shown = [...columns.values()].flatMap((same) => same.slice(0, MOST_IN_COLUMN)).slice(0, MOST_IN_ALL);
  const inOrder = [...Map.groupBy(shown, ({ table, file }) => table ?? file).values()].flatMap((same) =>
    same.sort((a, b) => (a.row ?? a.index ?? -1) - (b.row ?? b.index ?? -1)),
  );
  const more = problems.length - shown.length;
  return more > 0 ? [...inOrder, { message: `And ${withCommas(more)} more like these.` }] : inOrder;
}
