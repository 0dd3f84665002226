import { withCommas } from './limits';
import type { Problem } from './problems';

/** As many as a terminal or a dialog can usefully show. */
const READABLE = 200;

/** Each column gets an equal share: one mistake in every row of a column must not hide the others. */
function fairShare<P>(columns: P[][], most: number): P[] {
  let left = most;
  return columns
    .toSorted((a, b) => a.length - b.length)
    .flatMap((column, i) => {
      const share = column.slice(0, Math.ceil(left / (columns.length - i)));
      left -= share.length;
      return share;
    });
}

/** At most `most` of them, by source and row, and then a count of the rest. */
export function shortList<P extends Problem>(problems: P[], most: number = READABLE): (P | Problem)[] {
  const sourceOf = ({ table, file, sheet }: Problem): string => `${table}\0${file}\0${sheet}`;
  const columns = Map.groupBy(problems, (problem) => `${sourceOf(problem)}\0${problem.column}`);
  const chosen = new Set(fairShare([...columns.values()], most));
  const shown = problems.filter((problem) => chosen.has(problem));
  const inOrder = [...Map.groupBy(shown, sourceOf).values()].flatMap((same) =>
    same.sort((a, b) => (a.row ?? a.index ?? -1) - (b.row ?? b.index ?? -1)),
  );
  const more = problems.length - shown.length;
  return more > 0 ? [...inOrder, { message: `And ${withCommas(more)} more like these.` }] : inOrder;
}
