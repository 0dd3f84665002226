<script setup lang="ts">
import { useEventListener, useStyleTag } from '@vueuse/core';
import { computed, shallowRef } from 'vue';
import type { Advice } from '../../src-core/cycles/advice';
import { adviceSheet } from '../../src-core/cycles/advice-sheet';
import type { Station } from '../../src-core/cycles/station';
import { DISPATCH_CSS } from '../../src-core/dispatch/dispatch-css';
import { wallClock } from '../../src-core/plant/time';
import { useAppStore } from '../stores/app';

const { station, advice } = defineProps<{ station: Station; advice: Advice }>();
const [app, at] = [useAppStore(), shallowRef(wallClock())];
useEventListener('beforeprint', () => (at.value = wallClock()));
const sheet = computed(() => adviceSheet(station, advice, { plantName: app.plant?.name ?? '', at: at.value }));
useStyleTag(DISPATCH_CSS);
</script>

<template>
  <!-- eslint-disable-next-line vue/no-v-html -- adviceSheet escapes all of the plant's text -->
  <div class="preview" role="region" aria-label="Preview" tabindex="0" v-html="sheet" />
</template>

<style scoped>
@media screen {
  .preview {
    flex: 1;
    padding: 20px;
    overflow: auto;
    background: var(--ground);
  }
}
</style>
