<script setup lang="ts">
import { computed, watch } from 'vue';
import type { Allocation } from '../../src-core/allocation/allocation';
import { hasEarlinessLimit, MORE_DAYS_TRIED } from '../../src-core/allocation/earliness';
import LongTable from '../components/LongTable.vue';
import { formatMoney } from '../constraint/figures';
import { counted, formatQuantity } from '../format';
import { useAllocationStore } from '../stores/allocation';
import { useAppStore } from '../stores/app';
import { useNavigationStore } from '../stores/navigation';
import ShareBar from './ShareBar.vue';

const HEADERS = ['Days early', '', 'Saving', 'Cost', 'New tooling', 'Units short', ''];

const { allocation } = defineProps<{ allocation: Allocation }>();
const [app, navigation, store] = [useAppStore(), useNavigationStore(), useAllocationStore()];
const trials = computed(() => app.allocation?.trials ?? []);
const most = computed(() => Math.max(1e-9, ...trials.value.map(({ saving }) => saving)));
const isIdle = computed(() => store.isReady && !store.isBusy);
watch(
  () => isIdle.value && trials.value.length === 0 && hasEarlinessLimit(allocation),
  (isDue) => isDue && store.tryDaysEarly(),
  { immediate: true },
);
</script>

<template>
  <div v-if="!hasEarlinessLimit(allocation)" class="empty">
    <p>No item has a Days early, so each may already be made as early as pays.</p>
    <button class="button" @click="navigation.editRow('items')">Open the items</button>
  </div>
  <p v-else-if="trials.length === 0" class="empty">More days are tried once the search has ended.</p>
  <template v-else>
    <LongTable v-slot="{ row }" class="figures" label="More days early" :headers="HEADERS" :rows="trials">
      <tr class="middle">
        <td>
          <strong>{{ row.moreDays > 0 ? `${counted(row.moreDays, 'day')} more` : 'As it is' }}</strong>
        </td>
        <td class="wide"><ShareBar v-if="row.moreDays > 0" :share="row.saving / most" /></td>
        <td class="number" :class="{ good: row.saving > 0 }">{{ row.moreDays > 0 ? formatMoney(row.saving) : '' }}</td>
        <td class="number">{{ formatMoney(row.cost) }}</td>
        <td class="number">{{ counted(row.tooledPairs, 'pair') }}</td>
        <td class="number" :class="{ bad: row.short > 0 }">{{ row.short > 0 ? formatQuantity(row.short) : '–' }}</td>
        <td class="number">
          <button
            v-if="row.moreDays > 0"
            class="link"
            :aria-label="`Allow ${counted(row.moreDays, 'day')} more`"
            :disabled="app.readOnly !== null"
            @click="store.allowMoreDays(row.moreDays)"
          >
            Allow
          </button>
        </td>
      </tr>
    </LongTable>
    <p class="muted">
      Each line is a short search with that many days added to every item’s Days early. Allow adds them to the items.
      <template v-if="trials[0].short > 0">Where less is short, more is made, and that can cost more.</template>
      <button v-if="isIdle && trials.length <= MORE_DAYS_TRIED.length" class="link" @click="store.tryDaysEarly()">
        Try them all
      </button>
    </p>
  </template>
</template>
