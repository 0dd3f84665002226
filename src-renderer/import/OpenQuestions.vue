<script setup lang="ts">
import { CircleHelp } from '@lucide/vue';
import { computed } from 'vue';
import { ENCODINGS, type ImportChoices } from '../../src-core/import/choices';
import type { Finding } from '../../src-core/import/draft';
import type { Question } from '../../src-core/plant/problems';
import { useImportStore } from '../stores/import';
import { DATE_ORDER_LABELS, DECIMAL_MARK_LABELS } from './wording';

const QUESTIONS: Record<Question, { text: string; answers: Record<string, string> }> = {
  dateOrder: { text: 'How do these files write their dates?', answers: DATE_ORDER_LABELS },
  decimalMark: { text: 'Which mark comes before the decimals in these files?', answers: DECIMAL_MARK_LABELS },
  encoding: { text: 'Which encoding do the text files have?', answers: ENCODINGS },
};

const { findings } = defineProps<{ findings: Finding[] }>();
const imports = useImportStore();

// One that has been answered stays in sight, so that the answer can be changed.
const asked = computed(() =>
  (Object.keys(QUESTIONS) as Question[]).filter(
    (question) => imports.choices[question] || findings.some((finding) => finding.question === question),
  ),
);

function answer(question: Question, { target }: Event): void {
  void imports.choose({ [question]: (target as HTMLSelectElement).value || undefined } as ImportChoices);
}
</script>

<template>
  <label v-for="question in asked" :key="question" class="banner" :class="{ calm: imports.choices[question] }">
    <CircleHelp />{{ QUESTIONS[question].text }}
    <select class="field" :value="imports.choices[question] ?? ''" @change="answer(question, $event)">
      <option value="">Choose…</option>
      <option v-for="(label, value) in QUESTIONS[question].answers" :key="value" :value>{{ label }}</option>
    </select>
  </label>
</template>
