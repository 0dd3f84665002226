<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Advice } from '../../src-core/cycles/advice';
import { adviceSheet } from '../../src-core/cycles/advice-sheet';
import type { Station } from '../../src-core/cycles/station';
import { wallClock } from '../../src-core/plant/time';
import SheetPreview from '../components/SheetPreview.vue';
import { useAppStore } from '../stores/app';

const { station, advice } = defineProps<{ station: Station; advice: Advice }>();
const [app, at] = [useAppStore(), shallowRef(wallClock())];
const sheets = computed(() => adviceSheet(station, advice, { plantName: app.plant?.name ?? '', at: at.value }));
</script>

<template>
  <SheetPreview :sheets @stamp="at = wallClock()" />
</template>
