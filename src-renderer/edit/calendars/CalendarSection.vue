<script setup lang="ts">
import { computed } from 'vue';
import SegmentedControl from '../../components/SegmentedControl.vue';
import { formatQuantity } from '../../format';
import { useLinesStore } from '../lines-store';
import { usePlaceStore } from '../place-store';
import { CALENDAR_TABLES } from '../sections';
import TableGrid from '../TableGrid.vue';
import { WORDS } from '../wording';
import WeekPanel from './WeekPanel.vue';

const [held, place] = [useLinesStore(), usePlaceStore()];
const options = computed(() =>
  CALENDAR_TABLES.map((value) => ({
    value,
    label: `${WORDS[value].title} ${held.tables[value].length ? formatQuantity(held.tables[value].length) : ''}`,
  })),
);
</script>

<template>
  <div class="pane">
    <WeekPanel />
    <TableGrid :key="place.table" :table="place.table">
      <SegmentedControl v-model="place.table" label="Table" :options />
    </TableGrid>
  </div>
</template>

<style scoped src="../panes.css" />
