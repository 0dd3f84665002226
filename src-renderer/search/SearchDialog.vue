<script setup lang="ts">
import { Search } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { useModal } from '../components/use-modal';
import { formatQuantity } from '../format';
import { useLookupStore } from '../stores/lookup';
import { KINDS, useHits, type Hit } from './hits';

const [lookup, hitOf, dialog] = [useLookupStore(), useHits(), useTemplateRef('dialog')];
const [query, position] = [ref(''), ref(0)];
const found = computed(() => lookup.find(query.value));
const hits = computed(() => found.value.hits.map((entry) => ({ ...entry, ...hitOf(entry) })));

useModal(dialog);
watch(query, () => (position.value = 0), { flush: 'sync' });
watch(
  [position, query],
  () => dialog.value?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);

const close = (): unknown => (lookup.isOpen = false);

function open(hit: Hit | undefined): void {
  if (!hit) return;
  close();
  hit.open();
}

// Unlike v-model, this does not wait for a Hangul syllable to be complete.
const onInput = ({ target }: Event): unknown => (query.value = (target as HTMLInputElement).value);

function onKey(event: KeyboardEvent): void {
  if (event.isComposing || !['Enter', 'ArrowDown', 'ArrowUp'].includes(event.key)) return;
  event.preventDefault();
  const count = hits.value.length;
  if (count === 0) (event.target as HTMLInputElement).select();
  else if (event.key === 'Enter') open(hits.value[position.value]);
  else position.value = (position.value + (event.key === 'ArrowDown' ? 1 : count - 1)) % count;
}
</script>

<template>
  <dialog ref="dialog" class="floating screen-only" aria-label="Search the plant" @cancel="close" @click.self="close">
    <label>
      <Search class="muted" />
      <input
        role="combobox"
        aria-label="Search the plant"
        aria-controls="hits"
        autocomplete="off"
        placeholder="Order, job, item, machine or customer"
        :aria-expanded="hits.length > 0"
        :aria-activedescendant="hits.length ? `hit-${position}` : undefined"
        @input="onInput"
        @keydown="onKey"
      />
    </label>
    <div v-show="hits.length" id="hits" role="listbox" aria-label="Found" tabindex="-1">
      <p
        v-for="(hit, index) in hits"
        :id="`hit-${index}`"
        :key="index"
        role="option"
        :aria-selected="index === position"
        @click="open(hit)"
      >
        <component :is="KINDS[hit.kind].icon" class="muted" />
        <strong class="clipped">{{ hit.id }}</strong>
        <small class="clipped muted spacer">{{ hit.about.filter(Boolean).join(' · ') }}</small>
        <small v-if="hit.lateness" class="bad">{{ hit.lateness }}</small>
        <small class="muted">{{ KINDS[hit.kind].name }}</small>
      </p>
    </div>
    <p class="tally muted" role="status">
      <template v-if="!query.trim()">Type a few letters, or scan a job’s barcode.</template>
      <template v-else-if="!hits.length">Nothing matches “{{ query }}”.</template>
      <template v-else-if="found.count > hits.length"
        >The first {{ hits.length }} of {{ formatQuantity(found.count) }}. Type more to narrow them down.</template
      >
      <template v-else>{{ found.count }} found. ↑ and ↓ choose, Enter opens.</template>
    </p>
  </dialog>
</template>

<style scoped>
dialog {
  width: 720px;
  margin-top: 12vh;
  padding: 0;
}
label,
[role='option'] {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 0 14px;
  white-space: nowrap;
}
input {
  flex: 1;
  height: 46px;
  border: 0;
  outline: none;
  background: none;
  font-size: 15px;
}
#hits {
  max-height: min(432px, 60vh);
  overflow: auto;
}
#hits,
.tally {
  border-top: 1px solid var(--line);
}
[role='option'] {
  height: 36px;
  cursor: pointer;
}
[role='option']:hover {
  background: var(--hover);
}
[role='option'][aria-selected='true'] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
small,
.tally {
  font-size: 12px;
}
.tally {
  padding: 8px 14px;
  overflow-wrap: anywhere;
}
</style>
