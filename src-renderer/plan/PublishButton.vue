<script setup lang="ts">
import { Check, Send } from '@lucide/vue';
import { computed } from 'vue';
import { startOf } from '../../src-core/plant/time';
import { formatMoment } from '../format';
import { useAppStore } from '../stores/app';
import { useSearchStore } from '../stores/search';
import { FIGURE_NAMES } from './figures';

const [app, search] = [useAppStore(), useSearchStore()];

// The window has only the published plan's figures, so the button stays usable even when they match.
const matches = computed(
  () => app.published && FIGURE_NAMES.every((name) => app.published?.kpis[name] === app.schedule?.kpis[name]),
);
const hint = computed(() =>
  app.published
    ? `Last published ${formatMoment(startOf(app.published.at))}`
    : 'Keep this plan as the one that later plans can stay close to',
);
</script>

<template>
  <button class="button" :disabled="!app.schedule" :title="hint" @click="search.publish()">
    <template v-if="matches"><Check class="good" />Published</template>
    <template v-else><Send />Publish</template>
  </button>
</template>

<style scoped>
button {
  width: 106px;
}
</style>
