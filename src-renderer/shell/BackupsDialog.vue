<script setup lang="ts">
import { computed, ref } from 'vue';
import { startOf } from '../../src-core/plant/time';
import type { BackedUpPlant } from '../../src-main/service/api';
import ConfirmDialog from '../components/ConfirmDialog.vue';
import LongTable from '../components/LongTable.vue';
import ModalDialog from '../components/ModalDialog.vue';
import { formatClock, formatFullDay, formatQuantity } from '../format';
import { useAppStore } from '../stores/app';
import { useHistoryStore } from '../stores/history';

const ABOUT =
  'A copy is kept on this computer when a plant is opened or closed, before each import, and hourly while it changes.';

const { plants } = defineProps<{ plants: BackedUpPlant[] }>();
const [app, history] = [useAppStore(), useHistoryStore()];
const chosen = ref<string | null>(null);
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
        :headers="['As it was on', 'Occasion', 'Latest change', 'Orders', '']"
        :rows="plant.backups"
      >
        <tr class="middle">
          <td>{{ formatFullDay(startOf(row.at)) }}, {{ formatClock(startOf(row.at)) }}</td>
          <td>{{ row.reason }}</td>
          <td class="wide">{{ row.lastChange }}</td>
          <td>{{ row.orders === undefined ? '' : formatQuantity(row.orders) }}</td>
          <td>
            <button class="button" title="The plant itself is left as it is" @click="history.openCopy(row.path)">
              Open a copy
            </button>
            <button
              v-if="mayRestore"
              class="button"
              title="The plant as it is now is backed up first"
              @click="chosen = row.path"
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
  <ConfirmDialog
    v-if="chosen"
    title="Restore this backup?"
    about="The plant’s tables, its plan and its published plan all become as they were then. The plant as it is now is backed up first."
    action="Restore it"
    @confirm="history.restore(chosen)"
    @close="chosen = null"
  />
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
