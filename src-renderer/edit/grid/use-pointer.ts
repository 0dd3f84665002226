import { clamp, useEventListener, useIntervalFn } from '@vueuse/core';
import { shallowRef } from 'vue';
import { fill } from './blocks';
import { holds, type Area, type Sheet, type Spot } from './sheet';
import type { Layout } from './use-layout';
import type { Selection } from './use-selection';

/** A drag that is held beyond an edge scrolls on at this pace. */
const SCROLL_MILLISECONDS = 50;
const NARROWEST = 48;

/** `source`, stretched to `spot` in the one direction in which that lies furthest from it. */
function stretched(source: Area, { row, column }: Spot): Area {
  const down = Math.max(source.top - row, row - source.bottom);
  const across = Math.max(source.left - column, column - source.right);
  return down >= across
    ? { ...source, top: Math.min(source.top, row), bottom: Math.max(source.bottom, row) }
    : { ...source, left: Math.min(source.left, column), right: Math.max(source.right, column) };
}

/** Dragging: to select, to fill, and to resize a column. */
export function usePointer(sheet: Sheet, selection: Selection, layout: Layout) {
  const filling = shallowRef<Area | null>(null);
  let drag: { move(event: MouseEvent): void; end?(event: MouseEvent): void; last?: MouseEvent } | null = null;
  const held = useIntervalFn(() => drag?.last && drag.move(drag.last), SCROLL_MILLISECONDS, { immediate: false });

  useEventListener('mousemove', (event) => {
    if (!drag) return;
    drag.move((drag.last = event));
    held.resume();
  });
  useEventListener('mouseup', (event) => {
    drag?.end?.(event);
    drag = null;
    held.pause();
  });

  function press(event: MouseEvent): void {
    const spot = layout.spotAt(event);
    const isOnHeading = (event.target as Element).closest('[role=rowheader]') !== null;
    const from = event.shiftKey ? selection.active.value.row : spot.row;
    const selectRows = ({ row }: Spot): void => selection.selectAll({ top: from, bottom: row });
    const isSelected = holds(selection.area.value, isOnHeading ? { ...spot, column: 0 } : spot);
    if (event.button !== 0 && isSelected) return;
    if (isOnHeading) selectRows(spot);
    else selection.goTo(spot, event.shiftKey);
    if (event.button !== 0) return;
    drag = {
      move(moved) {
        const to = layout.spotAt(moved);
        if (!isOnHeading) return selection.goTo(to, true);
        selectRows(to);
        layout.reveal({ row: to.row, column: 0 });
      },
    };
  }

  function fillTo(target: Area, { ctrlKey, metaKey }: MouseEvent): void {
    fill(sheet, selection.area.value, target, ctrlKey || metaKey ? 'copy' : 'series');
    selection.select(target);
  }

  function pressHandle(): void {
    drag = {
      move(event) {
        const { row, column } = layout.spotAt(event);
        const spot = { row: clamp(row, 0, sheet.grows ? Infinity : sheet.rowCount - 1), column: Math.max(0, column) };
        filling.value = stretched(selection.area.value, spot);
        layout.reveal(spot);
      },
      end(event) {
        if (filling.value) fillTo(filling.value, event);
        filling.value = null;
      },
    };
  }

  function fillToEnd(event: MouseEvent): void {
    const area = selection.area.value;
    fillTo({ ...area, bottom: Math.max(area.bottom, sheet.rowCount - 1) }, event);
  }

  function pressBorder(column: number, { clientX }: MouseEvent): void {
    const [{ header }, width] = [sheet.columns[column], layout.widths.value[column]];
    drag = { move: (event) => layout.resized.set(header, Math.max(NARROWEST, width + event.clientX - clientX)) };
  }

  return { filling, press, pressHandle, fillToEnd, pressBorder };
}
