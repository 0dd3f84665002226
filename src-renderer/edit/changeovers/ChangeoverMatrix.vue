<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Grid } from '../../../src-core/reports/grid';
import ExportButton from '../../components/ExportButton.vue';
import SegmentedControl from '../../components/SegmentedControl.vue';
import { formatQuantity } from '../../format';
import DraftStatus from '../DraftStatus.vue';
import { range } from '../grid/sheet';
import SheetGrid from '../grid/SheetGrid.vue';
import { useLinesStore } from '../lines-store';
import { usePlaceStore } from '../place-store';
import { familiesOn, matrixSheet, type Measure } from './matrix-sheet';

/** Every column of a row that is in sight is drawn. */
const MOST_FAMILIES = 150;
const MEASURES: { value: Measure; label: string }[] = [
  { value: 'minutes', label: 'Minutes' },
  { value: 'cost', label: 'Cost' },
];

const { resource } = defineProps<{ resource: string }>();
const [held, place] = [useLinesStore(), usePlaceStore()];
const measure = ref<Measure>('minutes');
const families = computed(() => familiesOn(held.tables, resource));
const sheets = Object.fromEntries(
  MEASURES.map(({ value }) => [value, matrixSheet(resource, value, () => families.value)]),
);

function exported(): Grid {
  const sheet = sheets[measure.value];
  return {
    name: 'changeover matrix',
    columns: [
      { header: 'From', kind: 'code' },
      ...sheet.columns.map(({ header }) => ({ header, kind: 'number' as const })),
    ],
    rows: range(0, sheet.rowCount - 1).map((row) => [
      sheet.heading(row),
      ...sheet.columns.map((_, column) => sheet.value({ row, column })),
    ]),
  };
}
</script>

<template>
  <section class="pane" aria-label="Changeover matrix">
    <div class="tools">
      <h2 class="clipped">{{ resource }}</h2>
      <SegmentedControl v-model="measure" label="Show" :options="MEASURES" />
      <span class="spacer" />
      <ExportButton :grid="exported" compact />
    </div>
    <p v-if="families.length > MOST_FAMILIES" class="empty">
      {{ formatQuantity(families.length) }} families run here, too many for a matrix.<br />
      Give alike items one Family, or <button class="link" @click="place.resource = null">use the list</button>.
    </p>
    <SheetGrid v-else :key="measure" :sheet="sheets[measure]" corner="From ↓ to →">
      <p v-if="families.length === 0" class="empty">
        No routing uses {{ resource }} yet. The family of each item that runs on it will get a row and a column.
      </p>
    </SheetGrid>
    <footer class="foot">
      <span class="clipped spacer">
        A figure in italics comes from “Any other” or from the work center. Where there is none, the routing’s Setup min
        applies.
      </span>
      <DraftStatus table="changeovers" @show="place.show('changeovers', $event)" />
    </footer>
  </section>
</template>

<style scoped src="../panes.css" />
