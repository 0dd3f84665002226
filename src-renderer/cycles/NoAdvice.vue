<script setup lang="ts">
// In place of the advice, while the machine has no inflow or its items lack a figure.
import type { TableName } from '../../src-core/plant/tables';
import LongTable from '../components/LongTable.vue';
import { useAppStore } from '../stores/app';
import { useCyclesStore } from '../stores/cycles';
import { useNavigationStore } from '../stores/navigation';
import InflowButtons from './InflowButtons.vue';

const [app, navigation, store] = [useAppStore(), useNavigationStore(), useCyclesStore()];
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
          <button
            v-if="row.table === 'inflow' && row.column === 'Item'"
            class="link"
            @click="navigation.editRow('routings')"
          >
            Open the routings
          </button>
        </td>
      </tr>
    </LongTable>
    <p class="ways"><InflowButtons /></p>
  </div>
  <div v-else class="empty" role="status">
    <p>This screen says what to run next on a machine whose work keeps piling up, such as a paint line or a press.</p>
    <template v-if="store.machine && app.plant?.tables.routings.length">
      <p>
        Choose the machine above.
        {{ store.hasPlannedWork ? 'Then take its inflow from the plan, or type in' : 'Then type in' }} how much of each
        item comes in a day.
      </p>
      <p class="ways"><InflowButtons /></p>
    </template>
    <template v-else>
      <p>It needs the machine, the routings of its items, and then their inflow.</p>
      <button class="button" @click="navigation.editRow(store.machine ? 'routings' : 'machines')">
        Open the tables
      </button>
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
.link + .link {
  margin-left: 12px;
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
