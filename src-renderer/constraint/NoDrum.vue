<script setup lang="ts">
import { computed } from 'vue';
import type { Analysis } from '../../src-core/dbr/analysis';
import { busiestFirst } from '../../src-core/dbr/load';
import { useConstraintStore } from '../stores/constraint';

const { analysis } = defineProps<{ analysis: Analysis }>();
const store = useConstraintStore();
const busiest = computed(() => busiestFirst(analysis.load, store.settings.setups)[0].resource);
</script>

<template>
  <p v-if="analysis.constraint !== null" class="empty">The drum has no lots. Try more days, or another constraint.</p>
  <div v-else class="empty">
    <p>No work center is overloaded, so there is no drum. The busiest one can still set the pace.</p>
    <button class="button" @click="store.change({ constraints: [busiest] })">Make {{ busiest }} the drum</button>
  </div>
</template>
