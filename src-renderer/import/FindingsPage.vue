<script setup lang="ts">
import { Lightbulb } from '@lucide/vue';
import { computed, shallowRef, watch } from 'vue';
import { ADDABLE } from '../../src-core/import/choices';
import { columnLetters, type ImportDraft } from '../../src-core/import/draft';
import { rowNumberOf } from '../../src-core/plant/problems';
import ExportButton from '../components/ExportButton.vue';
import LongTable from '../components/LongTable.vue';
import { problemsGrid, sourceOf } from '../components/problem-words';
import { useImportStore } from '../stores/import';
import FindingFix from './FindingFix.vue';
import { linesOf, type Line } from './finding-lines';
import OpenQuestions from './OpenQuestions.vue';

const WORDS = {
  problems: {
    title: 'Problems',
    about:
      'Nothing is imported until these are settled. A value typed here is used in place of the cell; your file is not changed.',
    none: 'There are no problems.',
  },
  warnings: {
    title: 'Warnings',
    about: 'What was left out or assumed. These do not stop the import.',
    none: 'Nothing was left out or assumed.',
  },
};

const { kind, draft } = defineProps<{ kind: 'problems' | 'warnings'; draft: ImportDraft }>();
const imports = useImportStore();
const findings = computed(() => draft[kind]);
const headers = computed(() => ['Sheet', 'Row', 'Column', 'Cause', ...(kind === 'problems' ? ['Fix'] : [])]);

const lines = shallowRef<Line[]>([]);
watch(findings, (now) => (lines.value = linesOf(now, kind === 'problems' ? lines.value : [], imports.isFixed)), {
  immediate: true,
});

const tip = computed(() => {
  const repeated = findings.value.find(
    ({ message, sheetId }) => message.startsWith('Duplicate') && sheetId !== undefined,
  );
  if (repeated?.table === 'orders')
    return {
      ...repeated,
      message: 'If these are the lines of one order, choose “Added to Order” for the line’s number',
    };
  return repeated && ADDABLE.some((table) => table === repeated.table)
    ? { ...repeated, message: 'Rows that have the same key can be added up' }
    : undefined;
});
</script>

<template>
  <div class="heading">
    <div>
      <h2>{{ WORDS[kind].title }}</h2>
      <p v-if="findings.length" class="muted">{{ WORDS[kind].about }}</p>
      <p v-else class="muted">
        {{ WORDS[kind].none }}
        <button class="link" @click="imports.page = 'changes'">See what will change</button>
      </p>
    </div>
    <ExportButton v-if="findings.length" :grid="() => problemsGrid(WORDS[kind].title, findings)" />
  </div>
  <OpenQuestions :findings />
  <p v-if="tip" class="banner calm">
    <Lightbulb />
    <span
      >{{ tip.message }} on the page of
      <button class="link" @click="imports.page = tip.sheetId!">{{ sourceOf(tip) }}</button>.</span
    >
  </p>
  <LongTable
    v-if="lines.length"
    v-slot="{ row: { finding, isSettled } }"
    :label="WORDS[kind].title"
    :headers
    :rows="lines"
    :key-of="(line) => line.key"
  >
    <tr class="middle" :class="{ muted: isSettled }">
      <td :title="finding.file">
        <button
          v-if="finding.sheetId !== undefined"
          class="link source clipped"
          tabindex="-1"
          @click="imports.page = finding.sheetId"
        >
          {{ sourceOf(finding) }}
        </button>
        <p v-else class="source clipped">{{ sourceOf(finding) }}</p>
      </td>
      <td>{{ rowNumberOf(finding) }}</td>
      <td>
        <p class="source clipped">
          <span v-if="finding.position !== undefined" class="muted">{{ columnLetters(finding.position) }} · </span
          >{{ finding.heading ?? finding.column }}
        </p>
      </td>
      <td class="wide">{{ finding.message }}</td>
      <td v-if="kind === 'problems'"><FindingFix :finding :draft :is-settled /></td>
    </tr>
  </LongTable>
</template>

<style scoped>
.source {
  display: block;
  max-width: clamp(100px, 11vw, 220px);
}
</style>
