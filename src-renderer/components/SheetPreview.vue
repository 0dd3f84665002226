<script setup lang="ts">
// Lists as they will be printed.
import { useElementSize, useEventListener, useStyleTag } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import { DISPATCH_CSS } from '../../src-core/dispatch/dispatch-css';

const A4_PIXELS = 794;

defineProps<{ sheets: string }>();
/** Asks for the time of printing to be renewed. */
const emit = defineEmits<{ stamp: [] }>();
emit('stamp');
// The browser's own menu prints too.
useEventListener('beforeprint', () => emit('stamp'));
useStyleTag(DISPATCH_CSS);

const { width } = useElementSize(useTemplateRef('box'));
const zoom = computed(() => Math.min(1, width.value / A4_PIXELS || 1));
</script>

<template>
  <!-- eslint-disable vue/no-v-html -- whatever makes the sheets escapes all of the plant's text -->
  <div
    ref="box"
    class="preview"
    :style="{ '--zoom': zoom }"
    role="region"
    aria-label="Preview"
    tabindex="0"
    v-html="sheets"
  />
</template>

<style scoped>
@media screen {
  .preview {
    flex: 1;
    min-width: 0;
    padding: 20px;
    overflow: hidden scroll;
    background: var(--ground);
  }
  /* Of hundreds of sheets, only those in sight are laid out. */
  .preview :deep(.sheet) {
    zoom: var(--zoom);
    content-visibility: auto;
    contain-intrinsic-height: auto 400px;
  }
}
</style>
