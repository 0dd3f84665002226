<script setup lang="ts">
import { Lightbulb } from '@lucide/vue';
import { computed } from 'vue';
import type { SheetChoices } from '../../src-core/import/choices';
import type { DraftSheet, Finding } from '../../src-core/import/draft';
import { useImportStore } from '../stores/import';
import { remediesFor } from './remedies';
import { sheetTitle } from './wording';

const { sheets, findings } = defineProps<{ sheets: DraftSheet[]; findings: Finding[] }>();
const imports = useImportStore();
const remedies = computed(() => remediesFor(sheets, findings));

function take(sheet: DraftSheet, { columns = {}, ...habits }: SheetChoices): void {
  const [mapped] = Object.entries(columns);
  void (mapped ? imports.mapColumn(sheet, Number(mapped[0]), mapped[1]) : imports.chooseFor(sheet.id, habits));
}
</script>

<template>
  <p v-for="{ sheet, about, action } in remedies" :key="`${sheet.id} ${about}`" class="banner calm">
    <Lightbulb />
    <span
      ><strong>{{ sheetTitle(sheet) }}.</strong> {{ about }}</span
    >
    <button v-if="action" class="button" @click="take(sheet, action.choices)">{{ action.label }}</button>
    <button v-else class="button" @click="imports.page = sheet.id">Map columns</button>
  </p>
</template>
