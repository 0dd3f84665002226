<script setup lang="ts">
import { useAppStore } from '../stores/app';
import { useSearchStore } from '../stores/search';
import NoPlan from './NoPlan.vue';

/** `waiting` says what needs the plan to stand still. */
defineProps<{ waiting: string }>();
const [app, search] = [useAppStore(), useSearchStore()];
</script>

<template>
  <NoPlan v-if="!app.schedule" />
  <div v-else class="empty" role="status">
    <p>The plan is still changing. {{ waiting }}</p>
    <button v-if="!app.search.isFitting" class="button" @click="search.stop()">Keep the plan as it is now</button>
  </div>
</template>
