<script setup lang="ts">
import { Lightbulb } from '@lucide/vue';
import { computed, onUpdated, shallowRef, useTemplateRef, watch } from 'vue';
import { columnLetters, type ImportDraft } from '../../src-core/import/draft';
import { rowNumberOf } from '../../src-core/plant/problems';
import ExportButton from '../components/ExportButton.vue';
import LongTable from '../components/LongTable.vue';
import { problemsGrid, sourceOf } from '../components/problem-words';
import { useFilesStore } from '../stores/files';
import { useImportStore } from '../stores/import';
import FindingFix from './FindingFix.vue';
import { linesOf, type Line } from './finding-lines';
import OpenQuestions from './OpenQuestions.vue';
import RemedyList from './RemedyList.vue';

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
const [imports, files] = [useImportStore(), useFilesStore()];
const findings = computed(() => draft[kind]);
const lacksTables = computed(() => findings.value.some(({ message }) => message.startsWith('The table is missing')));
const headers = computed(() => ['Sheet', 'Row', 'Column', 'Cause', ...(kind === 'problems' ? ['Fix'] : [])]);

const lines = shallowRef<Line[]>([]);
watch(findings, (now) => (lines.value = linesOf(now, kind === 'problems' ? lines.value : [], imports.isFixed)), {
  immediate: true,
});

// A button that settles a problem goes with it, and the keyboard would have to start again from the top.
const start = useTemplateRef('start');
onUpdated(() => document.activeElement === document.body && start.value?.focus({ preventScroll: true }));
</script>

<template>
  <div class="heading">
    <div>
      <h2 ref="start" tabindex="-1">{{ WORDS[kind].title }}</h2>
      <p v-if="findings.length" class="muted">{{ WORDS[kind].about }}</p>
      <p v-else class="muted">
        {{ WORDS[kind].none }}
        <button class="link" @click="imports.page = 'changes'">See what will change</button>
      </p>
    </div>
    <ExportButton v-if="findings.length" :grid="() => problemsGrid(WORDS[kind].title, findings)" />
  </div>
  <OpenQuestions :findings />
  <RemedyList :sheets="draft.sheets" :findings="kind === 'problems' ? findings : []" />
  <p v-if="lacksTables" class="banner calm">
    <Lightbulb />
    <span>
      A plant needs machines, routings and orders. If they are in several files, cancel and choose those together. If
      you have no such lists yet, fill in the template.
    </span>
    <button class="button" @click="files.saveTemplate()">Save the template</button>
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
h2 {
  outline: none;
}
.source {
  display: block;
  max-width: clamp(100px, 11vw, 220px);
}
</style>
