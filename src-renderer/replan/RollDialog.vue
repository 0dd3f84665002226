<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import { InputError } from '../../src-core/plant/problems';
import LongTable from '../components/LongTable.vue';
import ModalDialog from '../components/ModalDialog.vue';
import MomentField from '../components/MomentField.vue';
import { formatQuantity } from '../format';
import { useAppStore } from '../stores/app';
import { useProgressStore } from '../stores/progress';
import { useReplanStore } from '../stores/replan';
import { rollSections, type RollSection } from './roll-sections';

const emit = defineEmits<{ close: [] }>();
const [app, progress, replan] = [useAppStore(), useProgressStore(), useReplanStore()];
const to = ref<number | null>(progress.moment);
const choices = reactive({ delivers: true, placesPurchases: true, isCounted: false });
const isSaving = ref(false);

const CHOICES: [keyof typeof choices, string, string][] = [
  ['delivers', 'Deliver complete orders', 'Otherwise they stay in the plan, and keep their stock.'],
  ['placesPurchases', 'Purchases were placed on time', 'Otherwise their lead time runs from the new start.'],
  ['isCounted', 'Stock has been counted', 'It already holds all that is reported or has arrived.'],
];

const preview = computed((): { sections?: RollSection[]; refusal?: string } => {
  if (to.value === null) return { refusal: 'Enter a date and a time.' };
  if (!replan.roller || !app.plant) return {};
  try {
    const { summary } = replan.roller(app.plant.tables, { ...choices, to: to.value });
    return { sections: rollSections(summary, choices.isCounted) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
});

const chosenId = ref<RollSection['id'] | null>(null);
const chosen = computed(() => {
  const { sections = [] } = preview.value;
  const filled = sections.filter(({ rows }) => rows.length > 0);
  return (
    sections.find(({ id }) => id === chosenId.value) ??
    filled.find(({ id }) => id === 'unreported') ??
    filled[0] ??
    sections.at(0)
  );
});

async function roll(): Promise<void> {
  isSaving.value = true;
  await replan.roll({ ...choices, to: to.value! }).finally(() => emit('close'));
}
</script>

<template>
  <ModalDialog
    title="Move the plan start"
    about="What has been reported is booked, and the rest is planned from the new start. Undo takes it all back."
    @close="emit('close')"
  >
    <div class="choices">
      <label class="labelled">New plan start <MomentField v-model="to" /></label>
      <label v-for="[choice, label, hint] in CHOICES" :key="choice" class="choice">
        <input v-model="choices[choice]" type="checkbox" />{{ label }}<span class="muted">{{ hint }}</span>
      </label>
    </div>
    <div class="preview">
      <p v-if="preview.refusal" class="empty" role="alert">
        <span class="bad">{{ preview.refusal }}</span>
      </p>
      <p v-else-if="!chosen" class="empty">Waiting for the plan…</p>
      <template v-else>
        <nav aria-label="What will happen">
          <button
            v-for="{ id, title, rows } in preview.sections"
            :key="id"
            :class="{ muted: rows.length === 0, warning: id === 'unreported' && rows.length > 0 }"
            :aria-current="id === chosen.id"
            @click="chosenId = id"
          >
            {{ title }} <strong>{{ formatQuantity(rows.length) }}</strong>
          </button>
        </nav>
        <div v-if="chosen.rows.length" class="details">
          <p>
            {{ chosen.effect }}
            <button v-if="chosen.id === 'unreported'" class="link" @click="progress.reportAsPlanned(to!)">
              Report all as planned
            </button>
          </p>
          <LongTable
            :key="chosen.id"
            v-slot="{ row }"
            :label="chosen.title"
            :headers="chosen.headers"
            :rows="chosen.rows"
          >
            <tr>
              <td v-for="(cell, index) in row" :key="index">{{ cell }}</td>
            </tr>
          </LongTable>
        </div>
        <p v-else class="empty">None.</p>
      </template>
    </div>
    <template #actions>
      <button class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="!preview.sections || isSaving" @click="roll">Move and replan</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.choices {
  display: grid;
  gap: 4px;
}
.labelled {
  margin-bottom: 6px;
}
.choice {
  display: grid;
  grid-template-columns: 22px 232px 1fr;
  align-items: center;
}
.choice input {
  justify-self: start;
  margin: 0;
}
.preview {
  display: flex;
  gap: 14px;
  height: 270px;
  min-height: 0;
  padding-top: 14px;
  border-top: 1px solid var(--line);
}
nav {
  flex: none;
  width: 208px;
  overflow: auto;
}
nav button {
  display: flex;
  justify-content: space-between;
  width: 100%;
  padding: 7px 10px;
  border-radius: 5px;
}
nav button:hover {
  background: var(--hover);
}
nav [aria-current='true'] {
  background: var(--accent-soft);
}
.details {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 8px;
  min-width: 0;
  padding-top: 7px;
}
</style>
