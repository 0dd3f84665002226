import { useElementSize, useTimeoutFn } from '@vueuse/core';
import { computed, reactive, ref, type Ref } from 'vue';
import { HEADER_HEIGHT, range, ROOM_BELOW, ROW_HEIGHT, type Area, type Sheet, type Spot } from './sheet';

/** Drawn beyond each edge, for the scrolling that happens before the next frame. */
const SPARE_ROWS = 5;
const REST_MILLISECONDS = 100;

export type Layout = ReturnType<typeof useLayout>;

/** Where the cells are in the scrolling `box`, and which rows are in sight. Only those have elements. */
export function useLayout(sheet: Sheet, box: Readonly<Ref<HTMLElement | null>>) {
  const { height } = useElementSize(box);
  const firstInSight = ref(0);
  /** The same, while the rows fly by. Their cells get no elements until they come to rest. */
  const firstPassing = ref<number | null>(null);
  /** The widths that were dragged, by header. */
  const resized = reactive(new Map<string, number>());
  const widths = computed(() => sheet.columns.map(({ header, width }) => resized.get(header) ?? width));
  const lefts = computed(() => {
    const edges = [sheet.headingWidth];
    for (const width of widths.value) edges.push(edges.at(-1)! + width);
    return edges;
  });
  const rowTotal = computed(() => sheet.rowCount + Number(sheet.grows));
  const pageRows = computed(() => Math.max(1, Math.floor((height.value - HEADER_HEIGHT) / ROW_HEIGHT)));
  const drawnCount = computed(() => pageRows.value + 2 * SPARE_ROWS);
  function rowsAround(top: number): number[] {
    const first = Math.max(0, Math.min(top - SPARE_ROWS, rowTotal.value - drawnCount.value));
    return range(first, Math.min(rowTotal.value, first + drawnCount.value) - 1);
  }
  const drawnRows = computed(() => rowsAround(firstInSight.value));
  const passingRows = computed(() => (firstPassing.value === null ? null : rowsAround(firstPassing.value)));

  const topOf = (row: number): number => HEADER_HEIGHT + row * ROW_HEIGHT;

  const rest = useTimeoutFn(
    () => ([firstInSight.value, firstPassing.value] = [firstPassing.value!, null]),
    REST_MILLISECONDS,
    { immediate: false },
  );
  function scrolled(): void {
    const first = Math.floor(box.value!.scrollTop / ROW_HEIGHT);
    if (firstPassing.value === null && Math.abs(first - firstInSight.value) <= SPARE_ROWS) firstInSight.value = first;
    else {
      firstPassing.value = first;
      rest.start();
    }
  }

  const styleOf = ({ top, left, bottom, right }: Area) => ({
    top: `${topOf(top) - 1}px`,
    left: `${lefts.value[left] - 1}px`,
    width: `${lefts.value[right + 1] - lefts.value[left] + 1}px`,
    height: `${(bottom - top + 1) * ROW_HEIGHT + 1}px`,
  });

  /** Above the first row, left of the first column or under the last row, it is no cell of the sheet. */
  function spotAt({ clientX, clientY }: { clientX: number; clientY: number }): Spot {
    const { left, top } = box.value!.getBoundingClientRect();
    const [x, y] = [clientX - left + box.value!.scrollLeft, clientY - top + box.value!.scrollTop];
    const column = Math.min(
      sheet.columns.length - 1,
      lefts.value.findLastIndex((edge) => edge <= x),
    );
    return { row: Math.floor((y - HEADER_HEIGHT) / ROW_HEIGHT), column };
  }

  function reveal({ row, column }: Spot): void {
    const view = box.value;
    if (!view) return;
    view.scrollTop = Math.min(
      row * ROW_HEIGHT,
      Math.max(view.scrollTop, topOf(row + 1) + ROOM_BELOW - view.clientHeight),
    );
    const [left, right] = [lefts.value[column] - sheet.headingWidth, lefts.value[column + 1] + 4];
    view.scrollLeft = Math.min(left, Math.max(view.scrollLeft, right - view.clientWidth));
  }

  const widen = (column: number): unknown => resized.set(sheet.columns[column].header, 1.5 * widths.value[column]);

  return {
    resized,
    widen,
    widths,
    lefts,
    rowTotal,
    pageRows,
    drawnRows,
    passingRows,
    topOf,
    scrolled,
    styleOf,
    spotAt,
    reveal,
  };
}
