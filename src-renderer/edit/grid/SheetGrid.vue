<script setup lang="ts">
import { computed, nextTick, shallowRef, useId, useTemplateRef } from 'vue';
import { useTypingStore } from '../typing-store';
import CellEditor from './CellEditor.vue';
import CellMenu from './CellMenu.vue';
import { keyHandler } from './keys';
import { menuActions } from './menu-actions';
import { HEADER_HEIGHT, ROOM_BELOW, ROW_HEIGHT, type Sheet, type Spot } from './sheet';
import SheetGlimpse from './SheetGlimpse.vue';
import SheetRow from './SheetRow.vue';
import { useClipboard } from './use-clipboard';
import { useEditor } from './use-editor';
import { useLayout } from './use-layout';
import { usePointer } from './use-pointer';
import { useSelection } from './use-selection';

/** `sheet` stays the same object, and is reactive. */
const { sheet, corner = 'Row' } = defineProps<{ sheet: Sheet; corner?: string }>();
defineSlots<{ header?(props: { column: number }): unknown; default?(): unknown }>();

const [id, box, field] = [useId(), useTemplateRef('box'), useTemplateRef('field')];
const layout = useLayout(sheet, box);
// A row that has just been added has no room until the grid is drawn again.
const selection = useSelection(sheet, (spot) => void nextTick(() => layout.reveal(spot)));
const editor = useEditor(sheet, selection);
const clipboard = useClipboard(sheet, selection, editor);
const pointer = usePointer(sheet, selection, layout);
const { travel } = useTypingStore();
const onKey = keyHandler({
  sheet,
  selection,
  editor,
  travel,
  openMenu: openMenuAtCell,
  pageRows: () => layout.pageRows.value,
});
const [{ active, area }, { drawnRows, passingRows, rowTotal, styleOf, topOf }, { filling }] = [
  selection,
  layout,
  pointer,
];
const menuAt = shallowRef<{ x: number; y: number } | null>(null);

const extent = computed(() => ({
  '--columns': [sheet.headingWidth, ...layout.widths.value].map((width) => `${width}px`).join(' '),
  '--row-height': `${ROW_HEIGHT}px`,
  width: `${layout.lefts.value.at(-1)! + 4}px`,
  height: `${topOf(rowTotal.value) + ROOM_BELOW}px`,
}));
const activeStyle = computed(() => {
  const { row, column } = active.value;
  return styleOf({ top: row, bottom: row, left: column, right: column });
});
const isSelected = (row: number): boolean => row >= area.value.top && row <= area.value.bottom;
const focus = (): void => field.value?.focus();

function press(event: MouseEvent): void {
  editor.commit();
  focus();
  pointer.press(event);
}

function openMenu(event: MouseEvent): void {
  if (editor.mode.value) return;
  event.preventDefault();
  menuAt.value = { x: event.clientX, y: event.clientY };
}

async function openMenuAtCell(): Promise<void> {
  layout.reveal(active.value);
  await nextTick();
  const { left, bottom } = field.value!.place();
  menuAt.value = { x: left, y: bottom };
}

function closeMenu(): void {
  if (!menuAt.value) return;
  menuAt.value = null;
  focus();
}

/** A planner who looks something up in another window has not finished typing. */
const leave = (): unknown => document.hasFocus() && editor.commit();

defineExpose({ active, area, focus, goTo: (spot: Spot) => selection.goTo(spot) });
</script>

<template>
  <div ref="box" class="sheet" @scroll.passive="layout.scrolled">
    <div class="extent" :style="extent" @mousedown.prevent="press" @dblclick="editor.amend" @contextmenu="openMenu">
      <div
        :id
        role="grid"
        :aria-label="sheet.label"
        :aria-rowcount="rowTotal + 1"
        :aria-readonly="sheet.isReadOnly"
        aria-multiselectable="true"
      >
        <div
          class="headers"
          role="row"
          aria-rowindex="1"
          :style="{ height: `${HEADER_HEIGHT}px` }"
          @mousedown.stop
          @dblclick.stop
          @contextmenu.stop
        >
          <div class="corner" role="columnheader" @click="(selection.selectAll(), focus())">
            {{ corner }}
          </div>
          <div
            v-for="({ header, help, sorted, isNumeric }, column) in sheet.columns"
            :key="column"
            role="columnheader"
            :class="{ lit: column >= area.left && column <= area.right, numeric: isNumeric }"
            :aria-sort="sorted"
            :title="help ?? header"
          >
            <slot name="header" :column>
              <span class="clipped plain">{{ header }}</span>
            </slot>
            <span class="border" @mousedown.prevent="pointer.pressBorder(column, $event)" />
          </div>
        </div>
        <SheetRow
          v-for="row in drawnRows"
          :key="row % drawnRows.length"
          :sheet
          :row
          :active-id="row === active.row ? `${id}-${row}-${active.column}` : undefined"
          :active="row === active.row ? active.column : -1"
          :from="isSelected(row) ? area.left : -1"
          :to="isSelected(row) ? area.right : -1"
          :style="`top: ${topOf(row)}px`"
        />
      </div>
      <SheetGlimpse v-if="passingRows" :sheet :rows="passingRows" :style="{ top: `${topOf(passingRows[0])}px` }" />
      <div class="outline selected" :style="styleOf(area)">
        <span
          v-if="!sheet.isReadOnly"
          class="handle"
          title="Drag to fill"
          @mousedown.stop.prevent="(editor.commit(), focus(), pointer.pressHandle())"
          @dblclick.stop="pointer.fillToEnd"
        />
      </div>
      <div class="outline active" :style="activeStyle" />
      <div v-if="filling" class="outline filling" :style="styleOf(filling)" />
      <CellEditor
        ref="field"
        :sheet
        :editor
        :spot="active"
        :grid-id="id"
        :style="activeStyle"
        v-on="clipboard"
        @keydown="onKey"
        @blur="leave"
      />
    </div>
    <slot />
    <CellMenu
      v-if="menuAt"
      v-bind="menuAt"
      :actions="menuActions(sheet, active, area, layout.widen)"
      @close="closeMenu"
    />
  </div>
</template>

<style scoped src="./sheet-grid.css" />
