<script setup lang="ts">
import { PencilLine } from '@lucide/vue';
import { computed } from 'vue';
import { codesIn } from '../../src-core/plant/known-codes';
import { formatQuantity } from '../format';
import { useAppStore } from '../stores/app';
import { useNavigationStore } from '../stores/navigation';
import { useLinesStore } from './lines-store';
import { usePlaceStore } from './place-store';
import { nextStep, SECTIONS, type Section } from './sections';

const [app, place, held] = [useAppStore(), usePlaceStore(), useLinesStore()];
const next = computed(() => !app.readOnly && nextStep(held.tables));

const [navigation, wasUnfinished] = [useNavigationStore(), Boolean(next.value)];
const countOf = ({ tables: [table] }: Section): number =>
  table === 'shifts' ? codesIn(held.tables.shifts, (row) => row.calendar).size : held.tables[table].length;
const hasDrafts = ({ tables }: Section): boolean =>
  tables.some((table) => held.drafts.get(table)?.some((line) => line.problems));
</script>

<template>
  <nav aria-label="Tables">
    <p v-if="next" class="next">
      <span class="muted">Next, for a first plan</span>
      <button class="link" @click="place.addTo(next[0])">{{ next[1] }}</button>
    </p>
    <p v-else-if="wasUnfinished" class="next">
      <span class="muted">That is all it needs</span>
      <button class="link" @click="navigation.screen = 'plan'">See the plan</button>
    </p>
    <template v-for="(sections, heading) in SECTIONS" :key="heading">
      <h2>{{ heading }}</h2>
      <button
        v-for="section in sections"
        :key="section.title"
        class="section"
        :aria-current="section.tables.includes(place.table) ? 'page' : undefined"
        @click="place.show(section.tables[0])"
      >
        {{ section.title }}
        <PencilLine
          v-if="hasDrafts(section)"
          class="warning"
          aria-hidden="false"
          role="img"
          aria-label="has rows that are not saved"
        />
        <small>{{ countOf(section) ? formatQuantity(countOf(section)) : '' }}</small>
      </button>
    </template>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: none;
  flex-direction: column;
  width: 160px;
  padding: 0 6px 6px;
  overflow: auto;
  border-right: 1px solid var(--line);
}
h2 {
  padding: 13px 8px 4px;
  color: var(--muted);
  font-size: 11px;
  font-weight: 500;
}
.section {
  display: flex;
  align-items: center;
  gap: 6px;
  padding: 5px 8px;
  border-radius: 5px;
}
.section:hover {
  background: var(--hover);
}
.section[aria-current] {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}
small {
  margin-left: auto;
  color: var(--muted);
  font-size: 11.5px;
  font-weight: 400;
}
.lucide {
  width: 12px;
  height: 12px;
}
.next {
  display: grid;
  margin-top: 8px;
  padding: 8px;
  border-radius: 6px;
  background: var(--accent-soft);
  font-size: 12px;
}
</style>
