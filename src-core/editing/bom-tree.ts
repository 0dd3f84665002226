// An item's BOM, or its where-used, as the rows of a tree.
import type { Row } from '../plant/tables';

export type BomDirection = 'down' | 'up';

export interface TreeRow {
  /** The positions of the BOM lines that lead to it. */
  path: string;
  depth: number;
  item: string;
  line: Row<'bom'>;
  /** Down: how much of it one unit of the root takes. Up: how much of the root one unit of it takes. With scrap. */
  total: number;
  /** Undefined if there is nothing under it. */
  isOpen?: boolean;
}

/** For each item, the positions of the lines that lead on from it. */
export const bomBranches = (bom: Row<'bom'>[], direction: BomDirection): Map<string, number[]> =>
  Map.groupBy(bom.keys(), (index) => bom[index][direction === 'down' ? 'parent' : 'component']);

/** Only open branches are walked, since shared parts can make a whole tree vast. */
export function treeRows(
  bom: Row<'bom'>[],
  branches: Map<string, number[]>,
  root: string,
  isOpen: (path: string, rowsAbove: number) => boolean,
): TreeRow[] {
  const rows: TreeRow[] = [];
  function walk(from: Pick<TreeRow, 'path' | 'depth' | 'item' | 'total'>): void {
    for (const index of branches.get(from.item) ?? []) {
      const line = bom[index];
      const item = line.parent === from.item ? line.component : line.parent;
      const [path, depth] = [`${from.path}/${index}`, from.depth + 1];
      const total = from.total * line.quantity * (1 + (line.scrapPercent ?? 0) / 100);
      const row = { path, depth, item, line, total, isOpen: branches.get(item) && isOpen(path, rows.length) };
      rows.push(row);
      if (row.isOpen) walk(row);
    }
  }
  walk({ path: '', depth: 0, item: root, total: 1 });
  return rows;
}
