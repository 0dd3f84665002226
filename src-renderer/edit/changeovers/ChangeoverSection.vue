<script setup lang="ts">
import { computed } from 'vue';
import { machinesByResource } from '../../../src-core/plant/known-codes';
import { counted } from '../../format';
import CodePicker from '../CodePicker.vue';
import { useLinesStore } from '../lines-store';
import { usePlaceStore } from '../place-store';
import TableGrid from '../TableGrid.vue';
import ChangeoverMatrix from './ChangeoverMatrix.vue';

const [held, place] = [useLinesStore(), usePlaceStore()];
const resources = computed(() => [...machinesByResource(held.tables).keys()]);
const choices = computed(() => {
  const rows = Map.groupBy(held.tables.changeovers, (row) => row.resource);
  return resources.value.map((code) => ({ code, about: rows.has(code) ? counted(rows.get(code)!.length, 'row') : '' }));
});
const first = held.tables.changeovers[0]?.resource ?? resources.value[0];
const resource = computed({
  get(): string | null {
    const wanted = place.resource === undefined ? first : place.resource;
    return resources.value.find((code) => code === wanted) ?? null;
  },
  set: (code) => (place.resource = code),
});
</script>

<template>
  <CodePicker v-model="resource" label="Resources" :choices />
  <TableGrid v-if="resource === null" table="changeovers" />
  <ChangeoverMatrix v-else :key="resource" :resource />
</template>
