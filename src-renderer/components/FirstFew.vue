<script setup lang="ts" generic="Item">
import { formatQuantity } from '../format';

/** `advice` says how to see the rest. */
const { advice = '' } = defineProps<{ items: Item[]; most: number; advice?: string }>();
defineSlots<{ default(props: { item: Item; index: number }): unknown }>();
</script>

<template>
  <template v-for="(item, index) in items.slice(0, most)" :key="index"><slot :item :index /></template>
  <span v-if="items.length > most" class="muted">
    and {{ formatQuantity(items.length - most) }} more{{ advice && `. ${advice}` }}</span
  >
</template>
