<script setup lang="ts">
import { computed, useId, useTemplateRef } from 'vue';
import type { Sheet, Spot } from './sheet';
import type { Editor } from './use-editor';

// The field always has the focus, unseen until it is typed in: an input method needs that from the first letter.
defineOptions({ inheritAttrs: false });
const { sheet, editor, spot } = defineProps<{ sheet: Sheet; editor: Editor; spot: Spot; gridId: string }>();
const { mode, text, suggestions, highlighted } = editor;
const [id, field] = [useId(), useTemplateRef('field')];
const cell = computed(() => sheet.cell(spot));
const fixes = computed(() => sheet.fixes?.(spot) ?? []);
const hasNote = computed(() => !mode.value && cell.value.note && cell.value.state !== 'missing');

function take(code: string): void {
  editor.typed(code);
  editor.commit();
}

defineExpose({
  focus: () => field.value?.focus({ preventScroll: true }),
  place: () => field.value!.getBoundingClientRect(),
});
</script>

<template>
  <textarea
    ref="field"
    v-bind="$attrs"
    :class="{ open: mode }"
    :value="text"
    :readonly="sheet.isReadOnly"
    :aria-label="`${sheet.columns[spot.column]?.header}, row ${sheet.heading(spot.row)}`"
    :aria-controls="suggestions.length ? id : gridId"
    :aria-activedescendant="
      mode ? (highlighted < 0 ? undefined : `${id}-${highlighted}`) : `${gridId}-${spot.row}-${spot.column}`
    "
    aria-description="Alt+Enter opens the cell’s menu. Escape and then Tab leaves the table."
    spellcheck="false"
    wrap="off"
    @input="editor.typed(field!.value)"
    @mousedown.stop
    @dblclick.stop
  />
  <div v-if="suggestions.length" :id class="floating beside" role="listbox" aria-label="Suggestions">
    <div
      v-for="(code, at) in suggestions"
      :id="`${id}-${at}`"
      :key="code"
      class="clipped"
      role="option"
      :aria-selected="at === highlighted"
      @mousedown.stop.prevent="take(code)"
    >
      {{ code }}
    </div>
  </div>
  <div v-else-if="hasNote" class="floating beside note" :class="`of-${cell.state}`" role="alert">
    <p>{{ cell.note }}</p>
    <p v-if="cell.state === 'problem'" class="fixes" @mousedown.stop.prevent>
      <button v-for="fix in fixes" :key="fix.label" class="link" tabindex="-1" @click="fix.run()">
        {{ fix.label }}
      </button>
      <button class="link" tabindex="-1" @click="sheet.discard(spot)">Discard (Esc)</button>
      <span v-if="fixes.length" class="muted">Alt+Enter to choose</span>
    </p>
  </div>
</template>

<style scoped>
textarea {
  position: absolute;
  padding: 0 7px;
  overflow: hidden;
  border: 2px solid var(--accent);
  outline: 0;
  background: var(--surface);
  color: inherit;
  font: inherit;
  line-height: calc(var(--row-height) - 3px);
  opacity: 0;
  resize: none;
  pointer-events: none;
  anchor-name: --cell;
}
textarea.open {
  z-index: 1;
  opacity: 1;
  pointer-events: auto;
}
.beside {
  position: fixed;
  z-index: 4;
  max-width: 380px;
  margin: 3px 0;
  padding: 4px;
  border-radius: 6px;
  position-anchor: --cell;
  position-area: bottom span-right;
  position-try-fallbacks:
    flip-block,
    flip-inline,
    flip-block flip-inline;
}
[role='listbox'] {
  min-width: anchor-size(width);
}
[role='option'] {
  padding: 3px 6px;
  border-radius: 4px;
  cursor: pointer;
}
[role='option']:hover,
[aria-selected='true'] {
  background: var(--accent-soft);
}
.note {
  width: max-content;
  padding: 7px 10px;
  border-left: 3px solid var(--warning);
  font-size: 12px;
  overflow-wrap: anywhere;
  pointer-events: none;
}
.note.of-problem {
  border-left-color: var(--bad);
}
.fixes {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 14px;
  margin-top: 4px;
}
.fixes > button {
  pointer-events: auto;
}
</style>
