<script setup lang="ts">
import { Play, Square } from '@lucide/vue';
import { computed } from 'vue';
import { MINUTE } from '../../src-core/plant/time';
import { isSearch, type Goal, type Method } from '../../src-core/schedule/settings';
import { useAppStore } from '../stores/app';
import { useSearchStore } from '../stores/search';
import AimsPopover from './AimsPopover.vue';
import PublishButton from './PublishButton.vue';
import { GOAL_LABELS, METHOD_LABELS } from './wording';

const TIME_LIMITS = [2, 5, 10, 30, 60, 120, 300, 600];
const [app, search] = [useAppStore(), useSearchStore()];

const method = computed({ get: () => search.settings.method, set: (method: Method) => search.change({ method }) });
const seconds = computed({ get: () => search.settings.seconds, set: (seconds: number) => search.change({ seconds }) });
const goal = computed({
  get: () => (search.settings.aims ? 'own' : search.settings.goal),
  set: (goal: Goal | 'own') => goal !== 'own' && search.change({ goal, aims: undefined }),
});
const isRule = computed(() => !isSearch(method.value));
const hasOwnAims = computed(() => method.value !== 'optimise');
const timeLimits = computed(() => [...new Set([...TIME_LIMITS, seconds.value])].sort((a, b) => a - b));
</script>

<template>
  <label class="labelled">
    <span>Method</span>
    <select v-model="method" class="field">
      <option v-for="(label, value) in METHOD_LABELS" :key="value" :value>{{ label }}</option>
    </select>
  </label>
  <label class="labelled">
    <span>Goal</span>
    <select v-model="goal" class="field" :disabled="hasOwnAims">
      <option v-for="(label, value) in GOAL_LABELS" :key="value" :value>{{ label }}</option>
      <option v-if="goal === 'own'" value="own">My own aims</option>
    </select>
  </label>
  <AimsPopover :disabled="hasOwnAims" />
  <label class="labelled">
    <span>Time limit</span>
    <select v-model="seconds" class="field" :disabled="isRule">
      <option v-for="limit in timeLimits" :key="limit" :value="limit">
        {{ limit % MINUTE ? `${limit} s` : `${limit / MINUTE} min` }}
      </option>
    </select>
  </label>
  <!-- One button for both, so that the keyboard's focus stays on it. -->
  <button
    class="button run"
    :class="{ primary: !app.search.running }"
    @click="app.search.running ? search.stop() : search.start()"
  >
    <component :is="app.search.running ? Square : Play" />{{
      app.search.running ? 'Stop' : isRule ? 'Replan' : 'Optimise'
    }}
  </button>
  <PublishButton />
</template>

<style scoped>
.run {
  width: 100px;
}
.run .lucide {
  width: 12px;
  fill: currentColor;
}
@media (max-width: 1180px) {
  .labelled span {
    position: absolute;
    opacity: 0;
    pointer-events: none;
  }
}
</style>
