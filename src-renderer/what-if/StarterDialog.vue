<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue';
import { InputError, type Problem } from '../../src-core/plant/problems';
import { LONGEST_NAME, unusedName } from '../../src-core/what-if/change';
import NumberInput from '../components/NumberInput.vue';
import FormDialog from '../components/FormDialog.vue';
import { useAppStore } from '../stores/app';
import { usePlanStore } from '../stores/plan';
import { useWhatIfStore } from '../stores/what-ifs';
import type { Given, Starter } from './starter';
import { BLANK } from './starter-forms';

const { starter } = defineProps<{ starter: Starter }>();
const emit = defineEmits<{ close: [] }>();
const [app, plans, whatIfs] = [useAppStore(), usePlanStore(), useWhatIfStore()];

const given: Given = {
  tables: app.plant!.tables,
  plant: plans.plant!,
  schedule: app.schedule,
  settings: app.search.settings,
};
const questions = starter.questions(given);
const lacking = questions.find(({ options }) => options?.length === 0);
const answers = reactive(Object.fromEntries(questions.map(({ key, value }) => [key, value])));
const name = ref('');
const suggestedName = computed(() => unusedName(starter.name(answers, given), app.whatIfs));
const [problems, isSaving] = [ref<Problem[]>([]), ref(false)];
watch([answers, name], () => (problems.value = []));

async function submit(): Promise<void> {
  isSaving.value = true;
  try {
    const result = await whatIfs.add(name.value.trim() || suggestedName.value, starter.changes(answers, given));
    if (typeof result !== 'number') return void (problems.value = result);
    emit('close');
    if (starter === BLANK) await whatIfs.enter(result, 'plant');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.value = error.problems;
  } finally {
    isSaving.value = false;
  }
}
</script>

<template>
  <FormDialog
    :title="starter.title"
    :about="starter.about"
    action="Make the what-if"
    :is-ready="!lacking && !isSaving"
    stays-open
    @submit="submit"
    @close="emit('close')"
  >
    <label v-for="{ key, label, options, limits, input } in questions" :key>
      {{ label }}
      <select v-if="options" v-model="answers[key]" class="field" :aria-label="label">
        <option v-for="[value, text] in options" :key="value" :value>{{ text }}</option>
      </select>
      <NumberInput
        v-else-if="limits"
        v-bind="limits"
        required
        :model-value="answers[key] === '' ? null : Number(answers[key])"
        @update:model-value="answers[key] = String($event ?? '')"
      />
      <input v-else v-model="answers[key]" class="field" required v-bind="input" />
    </label>
    <label>Name <input v-model="name" class="field" :placeholder="suggestedName" :maxlength="LONGEST_NAME" /></label>
    <p v-if="lacking" class="bad">The plant has no {{ lacking.key }} to choose.</p>
    <p v-for="({ message }, index) in problems.slice(0, 3)" :key="index" class="bad" role="alert">{{ message }}</p>
  </FormDialog>
</template>

<style scoped>
.field {
  width: 100%;
  min-width: 0;
}
</style>
