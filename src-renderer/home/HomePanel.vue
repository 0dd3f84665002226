<script setup lang="ts" generic="Item">
import { CircleCheck } from '@lucide/vue';
import LinkList from '../components/LinkList.vue';
import { formatQuantity } from '../format';

defineProps<{ title: string; count: number; about: string; items: Item[]; whenEmpty: string }>();
const emit = defineEmits<{ open: [item: Item] }>();
defineSlots<{ default(props: { item: Item }): unknown; action(): unknown }>();
</script>

<template>
  <section :aria-label="title">
    <header>
      <h2>
        {{ title }} <strong>{{ formatQuantity(count) }}</strong>
      </h2>
      <slot name="action" />
      <p class="muted clipped" :title="about">{{ about }}</p>
    </header>
    <LinkList v-if="items.length" v-slot="{ item }" :label="title" :items :row-height="52" @open="emit('open', $event)"
      ><slot :item
    /></LinkList>
    <p v-else class="empty"><CircleCheck class="good" />{{ whenEmpty }}</p>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--surface);
}
header {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: baseline;
  padding: 8px 12px 10px;
  border-bottom: 1px solid var(--line);
  font-size: 12px;
}
header p {
  grid-column: 1 / -1;
}
h2 {
  font-size: 14px;
  font-weight: 600;
}
h2 strong {
  margin-left: 4px;
  font-size: 20px;
}
.empty {
  display: grid;
  justify-items: center;
  gap: 8px;
}
.empty .lucide {
  width: 22px;
  height: 22px;
}
</style>
