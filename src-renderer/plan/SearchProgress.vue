<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Kpis, Schedule } from '../../src-core/schedule/schedule';
import { isSearch } from '../../src-core/schedule/settings';
import { useAppStore } from '../stores/app';
import { useSearchStore } from '../stores/search';
import { FIGURES } from './figures';
import ImprovementCurve from './ImprovementCurve.vue';
import { boundOf, describeBound, describeEnding, leadingFigure } from './search-story';
import { useSearchSeconds } from './use-search-seconds';

defineProps<{ schedule: Schedule }>();
const [app, search] = [useAppStore(), useSearchStore()];

const chosenFigure = ref<keyof Kpis | null>(null);
const figure = computed({
  get: () => chosenFigure.value ?? leadingFigure(app.search),
  set: (name) => (chosenFigure.value = name),
});

const elapsed = useSearchSeconds();
const hasCurve = computed(() => isSearch(app.search.settings.method) && app.search.curve.length > 0);
</script>

<template>
  <section aria-label="Search">
    <header>
      <h2>Improvement</h2>
      <select v-model="figure" aria-label="Figure on the curve">
        <option v-for="({ label }, name) in FIGURES" :key="name" :value="name">{{ label }}</option>
      </select>
    </header>
    <ImprovementCurve
      v-if="hasCurve"
      :curve="app.search.curve"
      :figure
      :bound="boundOf(figure, schedule.bounds)"
      :elapsed
      :span="app.search.running ? app.search.settings.seconds : elapsed"
    />
    <p v-else class="idle muted">
      {{ app.search.running && !app.search.isFitting ? 'Starting…' : 'Choose Optimise to look for a better plan.' }}
    </p>
    <p v-if="app.search.running && search.stopping" role="status">Saving the best plan…</p>
    <p v-else-if="app.search.isFitting" role="status">Fitting the plan to the change…</p>
    <p v-else-if="app.search.running" class="running">
      <span role="status">Optimising…</span>
      <progress :value="elapsed" :max="app.search.settings.seconds" aria-label="Time used" />
      <span class="muted">{{ Math.floor(elapsed) }} of {{ app.search.settings.seconds }} s</span>
    </p>
    <p v-else role="status">{{ describeEnding(app.search, schedule) }}</p>
    <p class="muted">{{ describeBound(figure, schedule) }}</p>
  </section>
</template>

<style scoped>
section {
  --curve-height: clamp(96px, 14vh, 150px);
  padding: 7px 12px 8px;
  border-bottom: 1px solid var(--line);
  font-size: 12px;
}
header {
  display: flex;
  align-items: center;
  justify-content: space-between;
  margin-bottom: 2px;
}
h2 {
  font-size: 12px;
  font-weight: 600;
}
select {
  border: 0;
  background: var(--surface);
  color: var(--muted);
  text-align: right;
}
p {
  min-height: 17px;
}
.idle {
  display: grid;
  place-items: center;
  height: var(--curve-height);
}
.running {
  display: flex;
  align-items: center;
  gap: 8px;
  font-variant-numeric: tabular-nums;
}
progress {
  flex: 1;
  height: 10px;
}
</style>
