<script setup lang="ts">
import { Info, TriangleAlert } from '@lucide/vue';
import type { Allocation } from '../../src-core/allocation/allocation';

defineProps<{ allocation: Allocation }>();
</script>

<template>
  <div class="notes">
    <p>
      An allocation gives the first step of each ordered item its machines and days. Nothing is made after its Due, nor
      sooner than its Days early allow. Stock and receipts go to the orders that are due first.
    </p>
    <p
      v-for="{ message, isWarning } in allocation.notices"
      :key="message"
      class="banner"
      :class="{ calm: !isWarning }"
      role="note"
    >
      <component :is="isWarning ? TriangleAlert : Info" />{{ message }}
    </p>
  </div>
</template>

<style scoped>
.notes {
  display: grid;
  gap: 8px;
  overflow-y: auto;
}
</style>
