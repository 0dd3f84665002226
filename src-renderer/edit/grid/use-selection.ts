import { clamp } from '@vueuse/core';
import { computed, shallowRef } from 'vue';
import type { Area, Sheet, Spot } from './sheet';

export type Selection = ReturnType<typeof useSelection>;

/** The active cell, and the rectangle from it to a far corner. `reveal` scrolls a cell into view. */
export function useSelection(sheet: Sheet, reveal: (spot: Spot) => void) {
  const corners = shallowRef<[active: Spot, far: Spot]>([
    { row: 0, column: 0 },
    { row: 0, column: 0 },
  ]);
  const last = computed((): Spot => ({
    row: Math.max(0, sheet.rowCount - (sheet.grows ? 0 : 1)),
    column: sheet.columns.length - 1,
  }));
  const within = ({ row, column }: Spot): Spot => ({
    row: clamp(row, 0, last.value.row),
    column: clamp(column, 0, last.value.column),
  });
  const active = computed(() => within(corners.value[0]));
  const far = computed(() => within(corners.value[1]));
  const area = computed((): Area => {
    const [a, b] = [active.value, far.value];
    const [top, bottom] = [Math.min(a.row, b.row), Math.max(a.row, b.row)];
    return { top, bottom, left: Math.min(a.column, b.column), right: Math.max(a.column, b.column) };
  });
  /** Enter goes back to the column in which a run of Tabs began. */
  let tabbedFrom: number | undefined;

  function select({ top, left, bottom, right }: Area): void {
    tabbedFrom = undefined;
    corners.value = [
      { row: top, column: left },
      { row: bottom, column: right },
    ];
  }

  function goTo(spot: Spot, extending = false): void {
    tabbedFrom = undefined;
    corners.value = [extending ? active.value : within(spot), within(spot)];
    reveal(far.value);
  }

  /** The end of the run of filled cells that `from` is in, or else the next filled cell. */
  function edge(from: Spot, rows: number, columns: number): Spot {
    const next = ({ row, column }: Spot): Spot => within({ row: row + rows, column: column + columns });
    const isFilled = (spot: Spot): boolean => sheet.text(spot) !== '';
    const isInRun = isFilled(from) && isFilled(next(from));
    for (let spot = next(from); ; spot = next(spot)) {
      const after = next(spot);
      if (after.row === spot.row && after.column === spot.column) return spot;
      if (isInRun ? !isFilled(after) : isFilled(spot)) return spot;
    }
  }

  function move(rows: number, columns: number, { extending = false, toEdge = false } = {}): void {
    const from = extending ? far.value : active.value;
    goTo(toEdge ? edge(from, rows, columns) : { row: from.row + rows, column: from.column + columns }, extending);
  }

  /** False at either end of the grid, where Tab has to leave it. */
  function tab(step: 1 | -1): boolean {
    const [{ row, column }, width] = [active.value, sheet.columns.length];
    const place = row * width + column + step;
    if (place < 0 || place >= (last.value.row + 1) * width) return false;
    const [from, to] = [tabbedFrom ?? column, { row: Math.floor(place / width), column: place % width }];
    goTo(to);
    if (to.row === row) tabbedFrom = from;
    return true;
  }

  const enter = (step: 1 | -1): void =>
    goTo({ row: active.value.row + step, column: tabbedFrom ?? active.value.column });

  /** All the rows and columns, but for the edges that are given. */
  const selectAll = (edges: Partial<Area> = {}): void =>
    select({ top: 0, left: 0, bottom: sheet.rowCount - 1, right: last.value.column, ...edges });

  return { active, area, last, select, selectAll, goTo, move, tab, enter };
}
