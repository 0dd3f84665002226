<script setup lang="ts">
import { computed } from 'vue';
import { describeProblem } from '../../src-core/plant/problems';
import { useAppStore } from '../stores/app';
import { useComparisonStore } from '../stores/comparison';
import { useSearchStore } from '../stores/search';

const [app, comparison, search] = [useAppStore(), useComparisonStore(), useSearchStore()];
const isRunning = computed(() => comparison.having('waiting', 'searching', 'searched').length > 0);
const waitsForLive = computed(() => app.search.running && !app.search.isFitting);
const failed = computed(() => comparison.having('failed')[0]);
const activity = computed(() => {
  if (app.search.running) return 'Waiting for the live plan, which every what-if starts from…';
  const [searching] = comparison.having('searching');
  if (searching) return `Planning “${comparison.nameOf(searching.id)}”…`;
  return comparison.having('waiting').length > 0 ? 'Planning…' : 'Trying each one’s sequence in the others…';
});
</script>

<template>
  <div v-if="isRunning" class="banner calm" role="status" aria-label="Planning">
    <progress
      aria-label="Plans made"
      :value="comparison.having('searched', 'solved').length + 0.3"
      :max="comparison.standings.length + 0.6"
    />
    <span class="clipped">{{ activity }} You can go on working.</span>
    <span class="spacer" />
    <button v-if="waitsForLive" class="button" @click="search.stop()">Take it as it is</button>
    <button v-else class="button" @click="comparison.stop()">Stop</button>
  </div>
  <div v-else-if="failed" class="banner" role="status">
    <span class="clipped"
      >“{{ comparison.nameOf(failed.id) }}” has no plan. {{ describeProblem(failed.problems[0]) }}</span
    >
    <span class="spacer" />
    <button class="button" @click="comparison.start()">Try again</button>
  </div>
  <div v-else-if="comparison.isStopped && comparison.having('outdated').length > 0" class="banner calm" role="status">
    <span>Stopped before all were planned.</span>
    <span class="spacer" />
    <button class="button" @click="comparison.start()">Go on</button>
  </div>
</template>

<style scoped>
.banner {
  border-width: 1px 0 0;
  border-radius: 0;
}
progress {
  flex: none;
  width: 120px;
}
</style>
