<script setup lang="ts">
import { computed, nextTick, onMounted, ref, useTemplateRef, watch } from 'vue';
import type { Item, Plant } from '../../src-core/plant/model';
import VirtualList from '../components/VirtualList.vue';
import { formatQuantity } from '../format';
import { useInsightStore } from '../stores/insight';
import { describeKind, describeShortage } from './material-words';

const ROW_HEIGHT = 46;

const { plant, chosen } = defineProps<{ plant: Plant; chosen: Item }>();
const insight = useInsightStore();
const [query, box] = [ref(''), useTemplateRef('box')];

const shortageOf = computed(() => new Map(insight.shortages.map((shortage) => [shortage.item.id, shortage])));
const items = computed(() => {
  const wanted = query.value.trim().toLowerCase();
  const all = [
    ...insight.shortages.map(({ item }) => item),
    ...plant.items.filter(({ id }) => !shortageOf.value.has(id)),
  ];
  return wanted ? all.filter(({ id }) => id.toLowerCase().includes(wanted)) : all;
});

async function reveal(): Promise<void> {
  if (!items.value.includes(chosen)) query.value = '';
  await nextTick();
  const [list, top] = [box.value?.querySelector('[role=listbox]'), items.value.indexOf(chosen) * ROW_HEIGHT];
  if (list && (top + ROW_HEIGHT <= list.scrollTop || top >= list.scrollTop + list.clientHeight))
    list.scrollTop = top - list.clientHeight / 2;
}
watch(() => insight.item, reveal);
onMounted(reveal);
</script>

<template>
  <aside ref="box">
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
