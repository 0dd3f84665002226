<script setup lang="ts">
import { Check, Send } from '@lucide/vue';
import { computed } from 'vue';
import { startOf } from '../../src-core/plant/time';
import { formatMoment } from '../format';
import { useAppStore } from '../stores/app';
import { useSearchStore } from '../stores/search';

const [app, search] = [useAppStore(), useSearchStore()];

const hint = computed(() =>
  app.entered !== null
    ? 'A what-if cannot be published. Promote it first.'
    : app.published
      ? `Last published ${formatMoment(startOf(app.published.at))}`
      : 'Make this the plan that dispatch lists come from',
);
</script>

<template>
  <button
    class="button"
    :disabled="!app.schedule || app.readOnly !== null || app.entered !== null"
    :title="hint"
    @click="search.publish()"
  >
    <template v-if="app.published?.isCurrent && app.entered === null"><Check class="good" />Published</template>
    <template v-else><Send />Publish</template>
  </button>
</template>

<style scoped>
button {
  width: 106px;
}
</style>
