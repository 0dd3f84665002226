<script setup lang="ts">
import { computed } from 'vue';
import { compareCells, conditionTest, type ColumnFilter } from '../../src-core/editing/arrange';
import type { CellValue, Field } from '../../src-core/plant/columns';
import FirstFew from '../components/FirstFew.vue';
import { shownCell } from '../notation';
import { READING, type ArrangedLines } from './use-arrangement';

const MOST_LISTED = 200;

const { column, lines } = defineProps<{ column: Field; lines: ArrangedLines }>();
const filter = defineModel<ColumnFilter>({ required: true });

const values = [...new Set(lines.all.value.flatMap(({ row }) => (row ? [row[column.field]] : [])))].sort(compareCells);
const meeting = computed(() => values.filter(conditionTest(filter.value.condition, column, READING)));
const hint = column.kind === 'code' || column.kind === 'text' ? 'Contains' : 'Contains, or > < = a value';

const change = (changed: Partial<ColumnFilter>): void => void (filter.value = { ...filter.value, ...changed });

function toggle(value: CellValue): void {
  const exceptions = new Set(filter.value.exceptions);
  if (!exceptions.delete(value)) exceptions.add(value);
  change({ exceptions });
}
</script>

<template>
  <div class="choices">
    <input
      class="field"
      :value="filter.condition"
      :placeholder="hint"
      :aria-label="`Filter ${column.header}`"
      @input="change({ condition: ($event.target as HTMLInputElement).value })"
    />
    <div class="values">
      <label>
        <input
          type="checkbox"
          :checked="filter.areOthersTicked && filter.exceptions.size === 0"
          :indeterminate="filter.exceptions.size > 0"
          @change="change({ exceptions: new Set(), areOthersTicked: ($event.target as HTMLInputElement).checked })"
        />
        All
      </label>
      <FirstFew v-slot="{ item: value }" :items="meeting" :most="MOST_LISTED" advice="Type to find them."
        ><label>
          <input
            type="checkbox"
            :checked="filter.exceptions.has(value) !== filter.areOthersTicked"
            @change="toggle(value)"
          />
          <span class="clipped">{{ value === null ? '(blank)' : shownCell(value, column) }}</span>
        </label>
      </FirstFew>
    </div>
  </div>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  margin-top: 4px;
  padding: 8px 8px 4px;
  border-top: 1px solid var(--line);
}
.values {
  max-height: 190px;
  overflow: auto;
}
label {
  display: flex;
  align-items: center;
  gap: 4px;
  height: 23px;
}
</style>
