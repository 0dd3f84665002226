<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Machine } from '../../src-core/plant/model';
import { HORIZON, HOUR, MINUTE } from '../../src-core/plant/time';
import MomentField from '../components/MomentField.vue';
import { formatDuration } from '../format';
import { useSteerStore } from '../stores/steer';
import FormDialog from '../components/FormDialog.vue';

const QUARTER = 15 * MINUTE;
const WORDS = {
  breakdown: {
    title: 'Breakdown of',
    about: 'Its work waits, or goes to another machine where that makes orders less late.',
  },
  overtime: { title: 'Overtime on', about: 'It works then too, unless it has downtime.' },
};

const { kind, machine, time, origin } = defineProps<{
  kind: keyof typeof WORDS;
  machine: Machine;
  time: number;
  origin: number;
}>();
const steering = useSteerStore();
const from = ref<number | null>(Math.floor((origin + time) / QUARTER) * QUARTER);
const to = ref<number | null>(from.value! + 4 * HOUR);
/** In seconds from the plan start; null while the fields give no period that can be saved. */
const span = computed((): [number, number] | null => {
  if (from.value === null || to.value === null) return null;
  const [begins, ends] = [from.value - origin, to.value - origin];
  return ends > begins && Math.max(ends, -begins) <= HORIZON ? [begins, ends] : null;
});

function submit(): void {
  const [begins, ends] = span.value!;
  if (kind === 'breakdown') void steering.steer({ kind, machine: machine.id, from: begins, to: ends });
  else void steering.steer({ kind, resource: machine.id, spans: [[begins, ends]] });
}
</script>

<template>
  <FormDialog
    :title="`${WORDS[kind].title} ${machine.id}`"
    :about="WORDS[kind].about"
    action="Save"
    :is-ready="span !== null"
    @submit="submit"
  >
    <label>From <MomentField v-model="from" required /></label>
    <label>To <MomentField v-model="to" required /></label>
    <p v-if="span" class="muted">It lasts {{ formatDuration(span[1] - span[0]) }}.</p>
    <p v-else class="bad">It must end after it begins, and within ten years of the plan start.</p>
  </FormDialog>
</template>
