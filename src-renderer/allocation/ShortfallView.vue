<script setup lang="ts">
import type { Allocation, Shortfall } from '../../src-core/allocation/allocation';
import { describeCause, describeRemedy } from '../../src-core/allocation/shortfall';
import LongTable from '../components/LongTable.vue';
import { formatQuantity } from '../format';
import { useAllocationStore } from '../stores/allocation';
import { dayName } from './wording';

const HEADERS = ['Order', 'Item', 'Due', 'Short', 'Why', 'What would help'];

const { allocation } = defineProps<{ allocation: Allocation }>();
const store = useAllocationStore();
const why = (short: Shortfall): string => describeCause(short, (day) => dayName(allocation, day));
</script>

<template>
  <p v-if="allocation.whole.shortfall.length === 0" class="empty">Every order can be made in full by its due date.</p>
  <template v-else>
    <LongTable v-slot="{ row }" label="Orders that are short" :headers="HEADERS" :rows="allocation.whole.shortfall">
      <tr class="middle">
        <td>{{ row.order }}</td>
        <td>{{ row.item }}</td>
        <td>{{ dayName(allocation, row.due) }}</td>
        <td class="number bad">
          <strong>{{ formatQuantity(row.quantity) }}</strong>
        </td>
        <td class="words">
          <button
            v-if="row.cause === 'full' || row.cause === 'closed'"
            class="link"
            title="Show its daily load"
            @click="store.showLoad(row.machines[0].machine, row.due)"
          >
            {{ why(row) }}
          </button>
          <template v-else>{{ why(row) }}</template>
        </td>
        <td class="words">{{ describeRemedy(row) }}</td>
      </tr>
    </LongTable>
    <p class="muted">
      No allocation is short of less, counting each unit by its order’s Weight. In the plan, what is short is made late.
    </p>
  </template>
</template>

<style scoped>
.sheet-table td.words {
  width: 40%;
  white-space: normal;
}
</style>
