<script setup lang="ts">
import { useEventListener, useStyleTag } from '@vueuse/core';
import { computed } from 'vue';
import { DISPATCH_CSS } from '../../src-core/dispatch/dispatch-css';
import { dispatchSheets } from '../../src-core/dispatch/dispatch-html';
import { useDispatchStore } from '../stores/dispatch';

const dispatch = useDispatchStore();
dispatch.stampNow();
// The browser's own menu prints too.
useEventListener('beforeprint', dispatch.stampNow);
const sheets = computed(() => dispatchSheets(dispatch.toPrint, dispatch.heading));
useStyleTag(DISPATCH_CSS);
</script>

<template>
  <!-- eslint-disable-next-line vue/no-v-html -- dispatchSheets escapes all of the plant's text -->
  <div class="preview" role="region" aria-label="Preview" tabindex="0" v-html="sheets" />
</template>

<style scoped>
@media screen {
  .preview {
    flex: 1;
    padding: 20px;
    overflow: auto;
    background: var(--ground);
  }
  /* Of hundreds of sheets, only those in sight are laid out. */
  .preview :deep(.sheet) {
    content-visibility: auto;
    contain-intrinsic-height: auto 400px;
  }
}
</style>
