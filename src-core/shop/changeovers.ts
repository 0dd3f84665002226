import type { Machine } from '../plant/model';

const ANY = '*';
const NO_ROW = -1;

/** A machine's changeover rows as a matrix. Line 0 and column 0 are for the families that no row names. */
export interface ChangeoverTable {
  /** By family: the offset of its line when it ran last, and of its column when it runs next. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly seconds: Int32Array;
}

function placesOf(names: string[]): Map<string, number> {
  return new Map([...new Set([ANY, ...names])].map((name, place) => [name, place]));
}

function buildTable(rowSets: Machine['changeovers'], families: string[]): ChangeoverTable {
  // Later rows overwrite earlier ones: the work center's come first, and within each set the least specific.
  const rows = rowSets
    .toReversed()
    .flatMap((set) =>
      [...set]
        .flatMap(([from, targets]) => [...targets].map(([to, seconds]) => ({ from, to, seconds })))
        .sort((a, b) => Number(a.from !== ANY) - Number(b.from !== ANY) || Number(a.to !== ANY) - Number(b.to !== ANY)),
    );
  const [lines, columns] = [placesOf(rows.map((row) => row.from)), placesOf(rows.map((row) => row.to))];
  const seconds = new Int32Array(lines.size * columns.size).fill(NO_ROW);
  for (const row of rows) {
    for (const line of row.from === ANY ? lines.values() : [lines.get(row.from)!]) {
      const offset = line * columns.size;
      if (row.to === ANY) seconds.fill(row.seconds, offset, offset + columns.size);
      else seconds[offset + columns.get(row.to)!] = row.seconds;
    }
  }
  return {
    from: Int32Array.from(families, (family) => (lines.get(family) ?? 0) * columns.size),
    to: Int32Array.from(families, (family) => columns.get(family) ?? 0),
    seconds,
  };
}

/** A table for each machine that has changeover rows. Those with only their work center's rows share one. */
export function changeoverTables(machines: Machine[], families: string[]): (ChangeoverTable | null)[] {
  const byFirstSet = new Map<unknown, ChangeoverTable>();
  return machines.map(({ changeovers }) => {
    if (changeovers.length === 0) return null;
    if (!byFirstSet.has(changeovers[0])) byFirstSet.set(changeovers[0], buildTable(changeovers, families));
    return byFirstSet.get(changeovers[0])!;
  });
}
