<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Machine } from '../../src-core/plant/model';
import { HORIZON, HOUR, MINUTE } from '../../src-core/plant/time';
import { formatDuration } from '../format';
import { useSteerStore } from '../stores/steer';
import FormDialog from './FormDialog.vue';
import { momentModel } from './moment-model';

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
const from = ref(Math.floor((origin + time) / QUARTER) * QUARTER - origin);
const to = ref(from.value + 4 * HOUR);
const [fromText, toText] = [momentModel(from, origin), momentModel(to, origin)];
const isReady = computed(() => to.value > from.value && Math.max(to.value, -from.value) <= HORIZON);

function submit(): void {
  if (kind === 'breakdown') void steering.steer({ kind, machine: machine.id, from: from.value, to: to.value });
  else void steering.steer({ kind, resource: machine.id, spans: [[from.value, to.value]] });
}
</script>

<template>
  <FormDialog
    :title="`${WORDS[kind].title} ${machine.id}`"
    :about="WORDS[kind].about"
    action="Save"
    :is-ready
    @submit="submit"
  >
    <label>From <input v-model="fromText" class="field" type="datetime-local" required /></label>
    <label>To <input v-model="toText" class="field" type="datetime-local" required /></label>
    <p v-if="isReady" class="muted">It lasts {{ formatDuration(to - from) }}.</p>
    <p v-else class="bad">It must end after it begins, and within ten years of the plan start.</p>
  </FormDialog>
</template>
