<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { ADDABLE, NUMBERED, type SheetChoices } from '../../src-core/import/choices';
import type { DraftSheet } from '../../src-core/import/draft';
import { fieldsOf } from '../../src-core/plant/columns';
import { TABLE_NAMES } from '../../src-core/plant/tables';
import { counted } from '../format';
import { useImportStore } from '../stores/import';
import ColumnMap from './ColumnMap.vue';
import { DATE_ORDER_LABELS, DECIMAL_MARK_LABELS, RECOGNITION_WORDS, sheetTitle, tableTitle } from './wording';

const { sheet } = defineProps<{ sheet: DraftSheet }>();
const imports = useImportStore();
const own = computed(() => imports.choicesOf(sheet.id));

/** A control shows what was chosen at once, and otherwise what the service found. */
function choice<Name extends keyof SheetChoices & keyof DraftSheet>(
  name: Name,
  alongside: (value: unknown) => SheetChoices = () => ({}),
) {
  return computed({
    get: () => (own.value[name] === undefined ? sheet[name] : own.value[name]),
    set: (value) => imports.chooseFor(sheet.id, { ...alongside(value), [name]: value }),
  });
}
// Trying another table must not cost the columns that were mapped for this one.
const columnsByTable = new Map<unknown, SheetChoices['columns']>();
const table = choice('table', (next) => {
  columnsByTable.set(sheet.table, own.value.columns);
  return { columns: columnsByTable.get(next) ?? {} };
});
const headerRow = choice('headerRow', () => ({ columns: {} }));
const [dateOrder, decimalMark, fillDown, addUp, numberRows, skipClosed] = [
  choice('dateOrder'),
  choice('decimalMark'),
  choice('fillDown'),
  choice('addUp'),
  choice('numberRows'),
  choice('skipClosed'),
];

const fields = computed(() => (sheet.table ? fieldsOf(sheet.table) : []));
const fixes = computed(() =>
  [
    [Object.keys(own.value.cells ?? {}).length, 'cell', 'typed over'] as const,
    [own.value.skippedRows?.length ?? 0, 'row', 'left out'] as const,
  ].flatMap(([count, noun, fate]) => (count ? `${counted(count, noun)} ${fate}` : [])),
);
</script>

<template>
  <div class="heading">
    <div>
      <h2>{{ sheetTitle(sheet) }}</h2>
      <p class="muted">
        {{ RECOGNITION_WORDS[sheet.recognition] }}
        <button
          v-if="sheet.recognition === 'remembered'"
          class="link"
          @click="imports.chooseFor(sheet.id, { afresh: true })"
        >
          Recognise afresh
        </button>
        <template v-if="fixes.length">
          {{ fixes.join(', ') }}.
          <button class="link" @click="imports.chooseFor(sheet.id, { cells: {}, skippedRows: [] })">Take back</button>
        </template>
      </p>
    </div>
  </div>
  <div v-if="sheet.recognition !== 'frepple'" class="options">
    <label class="labelled">
      Holds
      <select v-model="table" class="field">
        <option :value="null">Nothing to import</option>
        <option v-for="name in TABLE_NAMES" :key="name" :value="name">{{ tableTitle(name) }}</option>
      </select>
    </label>
    <label class="labelled">
      Header
      <select v-model="headerRow" class="field header">
        <option :value="0">None</option>
        <option v-for="{ number, text } in sheet.topRows" :key="number" :value="number">
          Row {{ number }}: {{ text }}
        </option>
      </select>
    </label>
    <label v-if="fields.some(({ kind }) => kind === 'moment') || sheet.table === 'settings'" class="labelled">
      Dates
      <select v-model="dateOrder" class="field">
        <option :value="undefined">As the cells show</option>
        <option v-for="(label, value) in DATE_ORDER_LABELS" :key="value" :value>{{ label }}</option>
      </select>
    </label>
    <label v-if="fields.some(({ kind }) => kind === 'number' || kind === 'minutes')" class="labelled">
      Decimal mark
      <select v-model="decimalMark" class="field">
        <option :value="undefined">As the cells show</option>
        <option v-for="(label, value) in DECIMAL_MARK_LABELS" :key="value" :value>{{ label }}</option>
      </select>
    </label>
    <label v-if="fields.filter(({ key, required }) => key && required).length > 1" class="labelled">
      <input v-model="fillDown" type="checkbox" />A blank key repeats the row above
    </label>
    <label v-if="sheet.table && ADDABLE.includes(sheet.table)" class="labelled">
      <input v-model="addUp" type="checkbox" />Add up rows that have the same key
    </label>
    <label v-if="sheet.table && NUMBERED[sheet.table]" class="labelled">
      <input v-model="numberRows" type="checkbox" />Number the {{ NUMBERED[sheet.table] }}s in the order of the rows
    </label>
    <label v-if="sheet.closedCount || skipClosed" class="labelled">
      <input v-model="skipClosed" type="checkbox" />Leave out closed and cancelled orders
    </label>
  </div>
  <p v-if="sheet.missing.length" class="banner" role="alert">
    <CircleAlert class="bad" />Still needed: {{ sheet.missing.join(', ') }}. Choose the column that holds
    {{ sheet.missing.length > 1 ? 'each' : 'it' }} below.
  </p>
  <ColumnMap :sheet />
</template>

<style scoped>
.options {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 18px;
}
.header {
  width: 210px;
  text-overflow: ellipsis;
}
</style>
