<script setup lang="ts">
import type { Allocation } from '../../src-core/allocation/allocation';
import NoticeBanners from '../components/NoticeBanners.vue';

defineProps<{ allocation: Allocation }>();
</script>

<template>
  <div class="notes">
    <p>
      An allocation gives the first step of each ordered item its machines and days. Nothing is made after its Due, nor
      sooner than its Days early allow. Stock and receipts go to the orders that are due first.
    </p>
    <NoticeBanners :notices="allocation.notices" />
  </div>
</template>

<style scoped>
.notes {
  display: grid;
  gap: 8px;
  overflow-y: auto;
}
</style>
