<script setup lang="ts" generic="Item">
import { useElementSize, useVirtualList } from '@vueuse/core';
import { computed, ref, toRef, useId, watch } from 'vue';

const props = defineProps<{ label: string; items: Item[]; rowHeight: number; isSelected: (item: Item) => boolean }>();
/** `open` follows a `pick` that was made by a click or by Enter. */
const emit = defineEmits<{ pick: [item: Item]; open: [item: Item] }>();
defineSlots<{ default(props: { item: Item }): unknown }>();

const id = useId();
const { list, containerProps, wrapperProps } = useVirtualList(toRef(props, 'items'), {
  itemHeight: () => props.rowHeight,
});

// Several rows can be selected at once, so the last one picked says where the arrow keys go on from.
const picked = ref(-1);
const current = computed(() => {
  const item = props.items[picked.value];
  return item !== undefined && props.isSelected(item) ? picked.value : props.items.findIndex(props.isSelected);
});

function pick(index: number, opens: boolean): void {
  picked.value = index;
  emit('pick', props.items[index]);
  if (opens) emit('open', props.items[index]);
}

// What is selected elsewhere comes into sight, and stays there when the list is made shorter.
const { height } = useElementSize(containerProps.ref);
function scrollTo(index: number): void {
  const [box, top] = [containerProps.ref.value, index * props.rowHeight];
  if (box && top >= 0) box.scrollTop = Math.min(top, Math.max(box.scrollTop, top + props.rowHeight - box.clientHeight));
}
watch([current, height], () => scrollTo(current.value), { flush: 'post' });

function onKey(event: KeyboardEvent): void {
  const box = event.currentTarget as HTMLElement;
  const page = Math.floor(box.clientHeight / props.rowHeight);
  const steps: Partial<Record<string, number>> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: page,
    PageUp: -page,
    Home: -Infinity,
    End: Infinity,
    Enter: 0,
  };
  const step = steps[event.key];
  if (step === undefined || props.items.length === 0) return;
  event.preventDefault();
  const index = Math.max(0, Math.min(props.items.length - 1, current.value + step));
  scrollTo(index);
  pick(index, event.key === 'Enter');
}
</script>

<template>
  <div
    v-bind="containerProps"
    class="list"
    role="listbox"
    tabindex="0"
    :aria-label="label"
    :aria-activedescendant="current < 0 ? undefined : `${id}-${current}`"
    @keydown="onKey"
  >
    <div v-bind="wrapperProps">
      <div
        v-for="{ data, index } in list"
        :id="`${id}-${index}`"
        :key="index"
        role="option"
        :aria-selected="isSelected(data)"
        :aria-posinset="index + 1"
        :aria-setsize="items.length"
        :style="{ height: `${rowHeight}px` }"
        @click="pick(index, true)"
      >
        <slot :item="data" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.list {
  flex: 1;
  min-height: 0;
}
[role='option'] {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: center;
  padding: 0 12px;
  border-bottom: 1px solid var(--line);
  cursor: pointer;
}
[role='option'] > :deep(p) {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: 10px;
  white-space: nowrap;
}
[role='option'] :deep(small) {
  color: var(--muted);
  font-size: 11.5px;
}
[role='option']:hover {
  background: var(--hover);
}
[role='option'][aria-selected='true'] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
</style>
