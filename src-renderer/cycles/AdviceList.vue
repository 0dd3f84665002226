<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Advice } from '../../src-core/cycles/advice';
import { adviceSheet } from '../../src-core/cycles/advice-sheet';
import type { Station } from '../../src-core/cycles/station';
import { wallClock } from '../../src-core/plant/time';
import SheetPreview from '../components/SheetPreview.vue';
import { useAppStore } from '../stores/app';
import { useWhatIfStore } from '../stores/what-ifs';

const { station, advice } = defineProps<{ station: Station; advice: Advice }>();
const [app, whatIfs, at] = [useAppStore(), useWhatIfStore(), shallowRef(wallClock())];
const plantName = computed(() => {
  const whatIf = whatIfs.entered;
  return `${app.plant?.name}${whatIf ? ` (what if ${whatIf.name}, not the live plant)` : ''}`;
});
const sheets = computed(() => adviceSheet(station, advice, { plantName: plantName.value, at: at.value }));
</script>

<template>
  <SheetPreview :sheets @stamp="at = wallClock()" />
</template>
