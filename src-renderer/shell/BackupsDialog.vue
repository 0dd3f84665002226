<script setup lang="ts">
import { computed } from 'vue';
import { MEGABYTE } from '../../src-core/plant/limits';
import { startOf } from '../../src-core/plant/time';
import type { BackedUpPlant } from '../../src-main/service/api';
import LongTable from '../components/LongTable.vue';
import ModalDialog from '../components/ModalDialog.vue';
import { formatClock, formatFullDay, formatRounded } from '../format';
import { useAppStore } from '../stores/app';
import { useHistoryStore } from '../stores/history';

const ABOUT =
  'A copy is kept on this computer when a plant is opened or closed, before each import, and hourly while it changes.';

const { plants } = defineProps<{ plants: BackedUpPlant[] }>();
const [app, history] = [useAppStore(), useHistoryStore()];
const plant = computed(() => plants.find(({ path }) => path === history.shown));
const mayRestore = computed(() => history.shown === app.plant?.path && !app.readOnly);
</script>

<template>
  <ModalDialog title="Backups" :about="ABOUT" @close="history.backups = null">
    <template v-if="plant">
      <label class="labelled">
        <span>Plant</span>
        <select v-model="history.shown" class="field">
          <option v-for="each in plants" :key="each.path" :value="each.path">
            {{ each.name }}{{ each.exists ? '' : ' (its file is gone)' }} – {{ each.path }}
          </option>
        </select>
      </label>
      <LongTable
        v-slot="{ row }"
        label="Backups"
        :headers="['As it was on', 'Occasion', 'Size', '']"
        :rows="plant.backups"
      >
        <tr class="middle">
          <td>{{ formatFullDay(startOf(row.at)) }}, {{ formatClock(startOf(row.at)) }}</td>
          <td class="wide">{{ row.reason }}</td>
          <td>{{ formatRounded(Math.max(0.1, row.bytes / MEGABYTE)) }} MB</td>
          <td>
            <button class="button" title="The plant itself is left as it is" @click="history.openCopy(row.path)">
              Open a copy
            </button>
            <button
              v-if="mayRestore"
              class="button"
              title="The plant as it is now is backed up first"
              @click="history.restore(row.path)"
            >
              Restore
            </button>
          </td>
        </tr>
      </LongTable>
    </template>
    <p v-else class="empty">There are no backups on this computer yet.</p>
    <template #actions
      ><button class="button primary" autofocus @click="history.backups = null">Close</button></template
    >
  </ModalDialog>
</template>

<style scoped>
select {
  flex: 1;
  min-width: 0;
}
td .button + .button {
  margin-left: 6px;
}
</style>
