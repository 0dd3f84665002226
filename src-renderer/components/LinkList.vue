<script setup lang="ts" generic="Item">
import { shallowRef, toRaw } from 'vue';
import VirtualList from './VirtualList.vue';

defineProps<{ label: string; items: Item[]; rowHeight: number }>();
const emit = defineEmits<{ open: [item: Item] }>();
defineSlots<{ default(props: { item: Item }): unknown }>();

// Each row leads to another screen, so the arrow keys only move along the list. A click or Enter opens.
const current = shallowRef<Item | null>(null);
</script>

<template>
  <VirtualList
    v-slot="{ item }"
    :label
    :items
    :row-height
    :is-selected="(each) => toRaw(each) === current"
    @pick="current = $event"
    @open="emit('open', $event)"
  >
    <slot :item />
  </VirtualList>
</template>
