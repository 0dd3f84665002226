<script setup lang="ts">
// In place of the advice, while the machine has no inflow or its items lack a figure.
import type { TableName } from '../../src-core/plant/tables';
import LongTable from '../components/LongTable.vue';
import { useCyclesStore } from '../stores/cycles';
import { useNavigationStore } from '../stores/navigation';
import InflowButtons from './InflowButtons.vue';

const [navigation, store] = [useNavigationStore(), useCyclesStore()];
</script>

<template>
  <div v-if="store.problems.length" class="problems">
    <p role="alert">There is no advice for {{ store.machine }} until this is put right.</p>
    <LongTable v-slot="{ row }" label="Problems" :headers="[]" :rows="store.problems">
      <tr>
        <td class="wide">{{ row.message }}</td>
        <td>
          <button v-if="row.table" class="link" @click="navigation.editRow(row.table as TableName, row.index)">
            Open in {{ row.table }}
          </button>
        </td>
      </tr>
    </LongTable>
    <p class="ways"><InflowButtons /></p>
  </div>
  <div v-else class="empty" role="status">
    <p>This screen says what to run next on a machine whose work keeps piling up, such as a paint line or a furnace.</p>
    <template v-if="store.machine">
      <p>
        Choose the machine above.
        {{ store.hasPlannedWork ? 'Then take its inflow from the plan, or type in' : 'Then type in' }} how much of each
        item comes in a day.
      </p>
      <p class="ways"><InflowButtons /></p>
    </template>
    <template v-else>
      <p>Type in the machine first, then its routings and its inflow.</p>
      <button class="button" @click="navigation.editRow('machines')">Open the tables</button>
    </template>
  </div>
</template>

<style scoped>
.problems {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 10px;
  padding: 14px;
}
.ways {
  display: flex;
  gap: 8px;
  color: var(--text);
}
.empty .ways {
  justify-content: center;
  margin-top: 12px;
}
</style>
