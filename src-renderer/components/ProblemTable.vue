<script setup lang="ts">
import { computed } from 'vue';
import { rowNumberOf, type Problem } from '../../src-core/plant/problems';
import LongTable from './LongTable.vue';
import { sourceOf } from './problem-words';

const { problems } = defineProps<{ problems: Problem[] }>();
const isPlaced = computed(() => problems.some((problem) => problem.table ?? problem.sheet));
</script>

<template>
  <LongTable
    v-slot="{ row }"
    label="Problems"
    :headers="isPlaced ? ['Where', 'Row', 'Column', 'Cause'] : []"
    :rows="problems"
  >
    <tr>
      <template v-if="isPlaced">
        <td :title="row.file">{{ sourceOf(row) }}</td>
        <td>{{ rowNumberOf(row) }}</td>
        <td>{{ row.heading ?? row.column }}</td>
      </template>
      <td class="wide">
        <p v-if="!isPlaced && row.file" class="muted">{{ row.file }}</p>
        {{ row.message }}
      </td>
    </tr>
  </LongTable>
</template>
