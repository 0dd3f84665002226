<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import type { DispatchList } from '../../src-core/dispatch/dispatch-lists';
import SegmentedControl from '../components/SegmentedControl.vue';
import VirtualList from '../components/VirtualList.vue';
import { formatQuantity } from '../format';
import { useDispatchStore } from '../stores/dispatch';
import PeriodPicker from './PeriodPicker.vue';

const UNITS = [
  { value: 'machine' as const, label: 'By machine' },
  { value: 'work-center' as const, label: 'By work center' },
];

const dispatch = useDispatchStore();
const plural = computed(() => (dispatch.by === 'machine' ? 'Machines' : 'Work centers'));

function choice(name: string | null, lists: DispatchList[]) {
  const rows = lists.flatMap((list) => list.rows);
  return { name, operations: rows.length, lacking: rows.filter(({ missing }) => missing.length > 0).length };
}
const choices = computed(() => [
  choice(null, [...dispatch.sheets.values()].flat()),
  ...[...dispatch.sheets].map(([name, lists]) => choice(name, lists)),
]);
</script>

<template>
  <aside class="screen-only">
    <PeriodPicker />
    <SegmentedControl v-model="dispatch.by" class="units" label="A list for each" :options="UNITS" />
    <p class="muted">
      <span><TriangleAlert />Missing material</span><span>Operations</span>
    </p>
    <VirtualList
      v-slot="{ item }"
      :key="dispatch.by"
      :label="plural"
      :items="choices"
      :row-height="30"
      :is-selected="({ name }) => name === dispatch.only"
      @pick="dispatch.only = $event.name"
    >
      <p>
        <strong v-if="item.name === null" class="spacer">All {{ plural.toLowerCase() }}</strong>
        <span v-else class="clipped spacer" :class="{ muted: !item.operations }">{{ item.name }}</span>
        <span v-if="item.lacking" class="warning lacking" :title="`${item.lacking} missing material`"
          ><TriangleAlert />{{ item.lacking }}</span
        >
        <small class="count">{{ item.operations ? formatQuantity(item.operations) : '–' }}</small>
      </p>
    </VirtualList>
  </aside>
</template>

<style scoped>
aside {
  display: flex;
  flex: none;
  flex-direction: column;
  width: 250px;
  border-right: 1px solid var(--line);
}
.units {
  margin: 8px 12px 0;
}
aside > p {
  display: flex;
  justify-content: space-between;
  padding: 7px 12px;
  border-bottom: 1px solid var(--line);
}
aside > p,
.lacking {
  font-size: 11.5px;
}
.lucide {
  width: 12px;
  height: 12px;
  margin-right: 3px;
  vertical-align: -2px;
}
.count {
  min-width: 22px;
  text-align: right;
}
</style>
