<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import { PLAN_START } from '../../src-core/plant/tables';
import { stamp, startOf } from '../../src-core/plant/time';
import { formatClock } from '../format';
import { useAppStore } from '../stores/app';
import { useLinesStore } from './lines-store';
import { useTypingStore } from './typing-store';

const [app, held, typing] = [useAppStore(), useLinesStore(), useTypingStore()];
const saved = computed(() => {
  const value = held.tables.settings.find((row) => row.setting === PLAN_START)?.value;
  return value ? stamp(startOf(value)).slice(0, 16) : '';
});
const typed = ref('');
watchEffect(() => (typed.value = saved.value));

/** Not at each change of the field: it reports every digit of a year that is being typed. */
async function save(moment: string): Promise<void> {
  if (moment === saved.value) return;
  await typing.change(moment ? 'Set the plan start' : 'Start the plan today', (tables) => {
    const others = tables.settings.filter((row) => row.setting !== PLAN_START);
    const own = moment ? [{ setting: PLAN_START, value: `${moment.replace('T', ' ')}:00` }] : [];
    return { ...tables, settings: [...own, ...others] };
  });
  typed.value = saved.value;
}

function leave({ target }: Event): void {
  const field = target as HTMLInputElement;
  if (field.validity.badInput) app.notice = { text: 'The plan start is not changed: it needs a date and a time.' };
  else void save(typed.value);
}
</script>

<template>
  <label class="labelled" title="Nothing is planned before this. It books no progress and moves no stock.">
    Plan start
    <input
      v-model="typed"
      class="field"
      type="datetime-local"
      max="2199-12-31T23:59"
      :disabled="app.readOnly !== null"
      @blur="leave"
      @keydown.enter="($event.target as HTMLInputElement).blur()"
    />
  </label>
  <span v-if="!saved" class="muted">While it is blank: today at {{ formatClock(0) }}</span>
</template>
