<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Item, Plant } from '../../src-core/plant/model';
import { containing } from '../components/containing';
import VirtualList from '../components/VirtualList.vue';
import { formatQuantity } from '../format';
import { useInsightStore } from '../stores/insight';
import { describeKind, describeShortage } from './material-words';

const ROW_HEIGHT = 46;

const { plant, chosen } = defineProps<{ plant: Plant; chosen: Item }>();
const insight = useInsightStore();
const query = ref('');

const shortageOf = computed(() => new Map(insight.shortages.map((shortage) => [shortage.item.id, shortage])));
const items = computed(() => {
  const matches = containing(query.value);
  const all = [
    ...insight.shortages.map(({ item }) => item),
    ...plant.items.filter(({ id }) => !shortageOf.value.has(id)),
  ];
  return all.filter(({ id }) => matches(id));
});

// An item that is chosen elsewhere must not be hidden by the filter.
watch(
  () => chosen.id,
  (id) => containing(query.value)(id) || (query.value = ''),
);
</script>

<template>
  <aside aria-label="Choice of items">
    <input v-model="query" class="field" type="search" aria-label="Filter the items" placeholder="Filter the items" />
    <VirtualList
      v-if="items.length"
      v-slot="{ item }"
      :key="query"
      label="Items"
      :items
      :row-height="ROW_HEIGHT"
      :is-selected="({ id }) => id === chosen.id"
      @pick="insight.item = $event.id"
    >
      <p>
        <strong class="clipped" :title="item.id">{{ item.id }}</strong>
        <small>{{ formatQuantity(item.stock) }} on hand</small>
      </p>
      <p>
        <span v-if="shortageOf.has(item.id)" class="warning clipped short">{{
          describeShortage(shortageOf.get(item.id)!, plant.origin)
        }}</span>
        <small v-else class="clipped">{{ describeKind(item) }}</small>
      </p>
    </VirtualList>
    <p v-else class="empty">No item matches “{{ query }}”.</p>
  </aside>
</template>

<style scoped>
aside {
  display: flex;
  flex: none;
  flex-direction: column;
  width: 290px;
  border-right: 1px solid var(--line);
}
.field {
  flex: none;
  margin: 8px 12px;
}
.list {
  border-top: 1px solid var(--line);
}
.short {
  font-size: 11.5px;
}
</style>
