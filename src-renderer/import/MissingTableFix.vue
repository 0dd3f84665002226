<script setup lang="ts">
import { computed } from 'vue';
import { DISPENSABLE } from '../../src-core/import/choices';
import type { ImportDraft } from '../../src-core/import/draft';
import type { TableName } from '../../src-core/plant/tables';
import { useImportStore } from '../stores/import';
import { sheetTitle } from './wording';

const WITHOUT = { machines: 'Take them from the routings', orders: 'Start with no orders' };

const { table, draft } = defineProps<{ table: TableName; draft: ImportDraft }>();
const imports = useImportStore();

const spare = computed(() => draft.sheets.filter(({ table, recognition }) => !table && recognition !== 'frepple'));
const dispensable = computed(() =>
  draft.tables.some((each) => each.table === 'routings') ? DISPENSABLE.find((each) => each === table) : undefined,
);

function assign({ target }: Event): void {
  imports.page = Number((target as HTMLSelectElement).value);
  void imports.chooseFor(imports.page, { table });
}
</script>

<template>
  <select v-if="spare.length" class="field" :aria-label="`The sheet that holds ${table}`" @change="assign">
    <option value="">Choose its sheet…</option>
    <option v-for="each in spare" :key="each.id" :value="each.id">{{ sheetTitle(each) }}</option>
  </select>
  <button
    v-if="dispensable"
    class="button"
    @click="imports.choose({ without: [...(imports.choices.without ?? []), dispensable] })"
  >
    {{ WITHOUT[dispensable] }}
  </button>
</template>

<style scoped>
select {
  max-width: 190px;
}
</style>
