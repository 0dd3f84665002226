<script setup lang="ts">
import { useSearchSeconds } from '../plan/use-search-seconds';
import { useAppStore } from '../stores/app';
import { useSearchStore } from '../stores/search';
import NoPlan from './NoPlan.vue';

/** `waiting` says what needs the plan to stand still. */
defineProps<{ waiting: string }>();
const [app, search, elapsed] = [useAppStore(), useSearchStore(), useSearchSeconds()];
</script>

<template>
  <NoPlan v-if="!app.schedule" />
  <div v-else class="empty" role="status">
    <p>The plan is still changing. {{ waiting }}</p>
    <template v-if="!app.search.isFitting">
      <progress :value="elapsed" :max="app.search.settings.seconds" aria-label="Time used" aria-live="off" />
      <button class="button" @click="search.stop()">Keep the plan as it is now</button>
    </template>
  </div>
</template>

<style scoped>
progress {
  display: block;
  width: 240px;
  margin: 10px auto 12px;
}
</style>
