<script setup lang="ts">
import { computed } from 'vue';
import { columnLetters, type DraftColumn, type DraftSheet } from '../../src-core/import/draft';
import { UNIT_NAMES, unitOf, type UnitName } from '../../src-core/plant/cells/durations';
import { minutesInColumn, timeUnitOf } from '../../src-core/plant/cells/parse-cell';
import { fieldsOf, type Field } from '../../src-core/plant/columns';
import LongTable from '../components/LongTable.vue';
import { formatCell } from '../format';
import { useImportStore } from '../stores/import';

const JOINED = '+';

const { sheet } = defineProps<{ sheet: DraftSheet }>();
const imports = useImportStore();
const fields = computed(() => (sheet.table ? fieldsOf(sheet.table) : []));

const fieldOf = (column: DraftColumn): Field | undefined => fields.value.find(({ field }) => field === column.field);
const nameOf = ({ heading, position }: DraftColumn): string => heading ?? `column ${columnLetters(position)}`;
const valueOf = ({ target }: Event): string => (target as HTMLSelectElement).value;

/** A line's number can be put after its order's, and a time of day after its date. */
const joinable = (column: DraftColumn): Field[] =>
  fields.value.filter(
    ({ field, kind, key }) =>
      (kind === 'moment' || (kind === 'code' && key)) &&
      sheet.columns.some((other) => other !== column && other.field === field && !other.joined),
  );

function unitsOf(column: DraftColumn): UnitName[] {
  const field = fieldOf(column);
  return field && minutesInColumn(field)
    ? UNIT_NAMES.filter((name) => field.unit === 'per piece' || !unitOf(name).perPiece)
    : [];
}

const unitFound = (column: DraftColumn): string =>
  column.hasUnitBeside ? 'as each row says' : `in ${timeUnitOf(fieldOf(column)!)}${column.doubtsUnit ? '?' : ''}`;

function map(column: DraftColumn, value: string): void {
  void imports.mapColumn(sheet, column.position, {
    field: value.replace(JOINED, '') || null,
    joined: value.startsWith(JOINED),
  });
}

/** What a cell becomes, where that is not plain to see. */
function readingOf(column: DraftColumn, { text, value }: DraftColumn['samples'][number]): string | undefined {
  const field = fieldOf(column);
  if (!field || value === undefined || String(value) === text) return undefined;
  if (value === null) return 'no value';
  return (
    formatCell(value, field) +
    (field.kind === 'minutes' ? ' min' : minutesInColumn(field) ? ` ${timeUnitOf(field)}` : '')
  );
}
</script>

<template>
  <LongTable
    v-slot="{ row }"
    label="Columns"
    :headers="['Column', 'In the sheet', ...(sheet.table ? ['Becomes'] : []), 'Examples']"
    :rows="sheet.columns"
  >
    <tr class="middle" :class="{ muted: !row.field && !row.givesUnit }">
      <td class="muted">{{ columnLetters(row.position) }}</td>
      <td class="name">
        <p class="clipped" :title="row.heading ?? ''">{{ row.heading }}</p>
      </td>
      <td v-if="sheet.table">
        <select
          class="field target"
          :aria-label="`What ${nameOf(row)} becomes`"
          :title="fieldOf(row)?.help"
          :value="(row.joined ? JOINED : '') + (row.field ?? '')"
          @change="map(row, valueOf($event))"
        >
          <option value="">{{ row.givesUnit ? 'The unit of times' : 'Not used' }}</option>
          <option v-for="{ field, header } in fields" :key="field" :value="field">{{ header }}</option>
          <option v-for="{ field, header } in joinable(row)" :key="field" :value="JOINED + field">
            Added to {{ header }}
          </option>
        </select>
        <select
          v-if="unitsOf(row).length"
          class="field"
          :aria-label="`Unit of ${nameOf(row)}`"
          :value="row.unit ?? ''"
          @change="imports.mapColumn(sheet, row.position, { field: row.field, unit: valueOf($event) as UnitName })"
        >
          <option value="" hidden>{{ unitFound(row) }}</option>
          <option v-for="name in unitsOf(row)" :key="name" :value="name">in {{ unitOf(name).label }}</option>
        </select>
      </td>
      <td class="wide">
        <span
          v-for="sample in row.samples"
          :key="sample.text"
          class="sample"
          :class="{ bad: row.field && sample.value === null }"
        >
          {{ sample.text.length > 40 ? `${sample.text.slice(0, 40)}…` : sample.text
          }}<span v-if="readingOf(row, sample)" class="muted"> → {{ readingOf(row, sample) }}</span>
        </span>
      </td>
    </tr>
  </LongTable>
</template>

<style scoped>
.name p {
  min-width: 110px;
  max-width: 220px;
}
.target {
  width: 140px;
  margin-right: 6px;
}
.sample {
  display: inline-block;
  margin: 1px 4px 1px 0;
  padding: 1px 6px;
  border-radius: 4px;
  background: var(--ground);
  font-size: 12px;
}
</style>
