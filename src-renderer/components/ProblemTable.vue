<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '../../src-core/plant/problems';

const { problems } = defineProps<{ problems: Problem[] }>();
const placed = computed(() => problems.some((problem) => problem.table ?? problem.file));
// As in an exported table, whose header is row 1.
const rowOf = ({ row, index }: Problem): number | undefined => row ?? (index === undefined ? undefined : index + 2);
</script>

<template>
  <div class="problems">
    <table>
      <thead v-if="placed">
        <tr>
          <th>Table</th>
          <th>Row</th>
          <th>Column</th>
          <th>Cause</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(problem, index) in problems" :key="index">
          <template v-if="placed">
            <td :title="problem.file">{{ problem.table ?? problem.file }}</td>
            <td>{{ rowOf(problem) }}</td>
            <td>{{ problem.column }}</td>
          </template>
          <td class="cause">{{ problem.message }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.problems {
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 6px;
}
table {
  width: 100%;
  border-spacing: 0;
}
th,
td {
  padding: 6px 10px;
  text-align: left;
  vertical-align: top;
  white-space: nowrap;
}
th {
  position: sticky;
  top: 0;
  background: var(--ground);
  color: var(--muted);
  font-weight: 500;
}
tr + tr td {
  border-top: 1px solid var(--line);
}
.cause {
  width: 100%;
  white-space: normal;
  overflow-wrap: anywhere;
}
</style>
