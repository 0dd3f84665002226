<script setup lang="ts">
import type { Lot } from '../../src-core/allocation/allocation';
import LongTable from '../components/LongTable.vue';
import { formatQuantity } from '../format';

/** `whatOf` gives the first column, which has the heading `what`. */
defineProps<{ lots: Lot[]; what: string; whatOf: (lot: Lot) => string }>();
</script>

<template>
  <LongTable
    v-if="lots.length"
    v-slot="{ row }"
    class="lots"
    label="Lots"
    :headers="[what, 'Order', 'Units']"
    :rows="lots"
  >
    <tr>
      <td>{{ whatOf(row) }}</td>
      <td>{{ row.order }}</td>
      <td class="number">{{ formatQuantity(row.quantity) }}</td>
    </tr>
  </LongTable>
</template>

<style scoped>
.lots {
  min-height: 60px;
}
.lots :deep(:is(th, td)) {
  padding: 4px 8px;
}
.lots :deep(th:last-child) {
  text-align: right;
}
</style>
