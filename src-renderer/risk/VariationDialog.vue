<script setup lang="ts">
import { reactive } from 'vue';
import { TABLES, type Column, type PlantTables, type TableName } from '../../src-core/plant/tables';
import NumberInput from '../components/NumberInput.vue';
import FormDialog from '../components/FormDialog.vue';
import { useAppStore } from '../stores/app';
import { useEditStore } from '../stores/edit';
import { useNavigationStore } from '../stores/navigation';

const emit = defineEmits<{ close: [] }>();
const [app, edit, navigation] = [useAppStore(), useEditStore(), useNavigationStore()];
const { reliability, punctuality } = app.plant!.tables;
const COLUMNS: Record<string, Column> = { ...TABLES.reliability.columns, ...TABLES.punctuality.columns };

const FIELDS = [
  { field: 'runVariationPercent', label: 'Run times vary by', unit: '%', guess: 15 },
  { field: 'hoursBetweenFailures', label: 'A breakdown every', unit: 'running hours', guess: 300 },
  { field: 'repairHours', label: 'A repair takes', unit: 'working hours', guess: 3 },
  { field: 'latePercent', label: 'Late deliveries', unit: '% of all', guess: 10 },
  { field: 'daysLate', label: 'They are late by', unit: 'days', guess: 1 },
] as const;
type Field = (typeof FIELDS)[number]['field'];

const isUnset = reliability.length + punctuality.length === 0;
const general = {
  ...reliability.find((row) => row.resource === null),
  ...punctuality.find((row) => row.item === null),
};
const typed = reactive(
  Object.fromEntries(FIELDS.map(({ field, guess }) => [field, isUnset ? guess : (general[field] ?? null)])),
) as Record<Field, number | null>;

/** In the place of the row that it replaces. Null takes that row out. */
function withGeneral<Row>(rows: Row[], isGeneral: (row: Row) => boolean, general: Row | null): Row[] {
  return rows.toSpliced(
    Math.max(0, rows.findIndex(isGeneral)),
    rows.some(isGeneral) ? 1 : 0,
    ...(general ? [general] : []),
  );
}

function rewrite(tables: PlantTables): PlantTables {
  const { runVariationPercent, hoursBetweenFailures, repairHours, latePercent, daysLate } = typed;
  const machines = { resource: null, runVariationPercent, hoursBetweenFailures, repairHours };
  const supplies = { item: null, latePercent: latePercent ?? 0, daysLate: daysLate ?? 0 };
  return {
    ...tables,
    reliability: withGeneral(
      tables.reliability,
      (row) => row.resource === null,
      (runVariationPercent ?? hoursBetweenFailures ?? repairHours) === null ? null : machines,
    ),
    punctuality: withGeneral(
      tables.punctuality,
      (row) => row.item === null,
      (latePercent ?? daysLate) === null ? null : supplies,
    ),
  };
}

function open(table: TableName): void {
  emit('close');
  navigation.editRow(table);
}
</script>

<template>
  <FormDialog
    title="Variation in the whole plant"
    :about="
      isUnset
        ? 'These averages are a first guess. Put in what you know of your plant.'
        : 'Averages. No plan depends on them.'
    "
    action="Save"
    is-ready
    @submit="edit.applyAndTell('Set the variation', rewrite)"
    @close="emit('close')"
  >
    <label v-for="{ field, label, unit } in FIELDS" :key="field" class="line" :title="COLUMNS[field].help">
      {{ label }}
      <NumberInput v-model="typed[field]" :most="COLUMNS[field].most" />
      <span class="muted">{{ unit }}</span>
    </label>
    <p class="muted">
      For single machines and items, use the tables
      <button type="button" class="link" @click="open('reliability')">Reliability</button> and
      <button type="button" class="link" @click="open('punctuality')">Late supplies</button>.
    </p>
  </FormDialog>
</template>

<style scoped>
label.line.line {
  grid-template-columns: 140px 90px 1fr;
  gap: 8px;
}
</style>
