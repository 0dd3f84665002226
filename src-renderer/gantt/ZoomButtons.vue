<script setup lang="ts">
import { ZoomIn, ZoomOut } from '@lucide/vue';
import { ZOOM_STEP, type MovableChart } from './view-controls';

defineProps<{ chart: Pick<MovableChart, 'zoom' | 'fit'> }>();
</script>

<template>
  <button class="button quiet" aria-label="Zoom out" title="Zoom out (−)" @click="chart.zoom(1 / ZOOM_STEP)">
    <ZoomOut />
  </button>
  <button class="button quiet" aria-label="Zoom in" title="Zoom in (+)" @click="chart.zoom(ZOOM_STEP)">
    <ZoomIn />
  </button>
  <button class="button quiet" title="Fit the whole plan (0)" @click="chart.fit()">Fit</button>
</template>
