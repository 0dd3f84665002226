<script setup lang="ts">
import { useElementSize, useEventListener, useStyleTag } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import { DISPATCH_CSS } from '../../src-core/dispatch/dispatch-css';
import { dispatchSheets } from '../../src-core/dispatch/dispatch-html';
import { useDispatchStore } from '../stores/dispatch';

const A4_PIXELS = 794;

const dispatch = useDispatchStore();
dispatch.stampNow();
// The browser's own menu prints too.
useEventListener('beforeprint', dispatch.stampNow);
const sheets = computed(() => dispatchSheets(dispatch.toPrint, dispatch.heading));
useStyleTag(DISPATCH_CSS);

const { width } = useElementSize(useTemplateRef('box'));
const zoom = computed(() => Math.min(1, width.value / A4_PIXELS || 1));
</script>

<template>
  <!-- eslint-disable vue/no-v-html -- dispatchSheets escapes all of the plant's text -->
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
