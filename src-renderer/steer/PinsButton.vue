<script setup lang="ts">
import { Pin } from '@lucide/vue';
import { computed, ref, useId, useTemplateRef } from 'vue';
import { HOUR } from '../../src-core/plant/time';
import type { OperationKey } from '../../src-core/steering/action';
import NumberInput from '../components/NumberInput.vue';
import { counted, formatMoment, formatQuantity } from '../format';
import type { Plan } from '../plan/plan-index';
import { useAppStore } from '../stores/app';
import { useSteerStore } from '../stores/steer';
import { markOf } from './marks';

const { plan } = defineProps<{ plan: Plan }>();
const [app, steering, id, popover] = [useAppStore(), useSteerStore(), useId(), useTemplateRef('popover')];
const [hours, isOpen] = [ref<number | null>(24), ref(false)];
const pins = computed(() => app.plant?.tables.pins ?? []);
const until = computed(() => (hours.value ?? 0) * HOUR);
const coming = computed(() =>
  isOpen.value ? plan.schedule.operations.filter((each) => each.start < until.value && !markOf(plan.plant, each)) : [],
);

function steer(kind: 'pin' | 'unpin', keys: OperationKey[]): void {
  popover.value?.hidePopover();
  void steering.steer({ kind, operations: keys.map(({ job, step }) => ({ job, step })) });
}
</script>

<template>
  <button
    class="button quiet"
    :popovertarget="id"
    :disabled="app.readOnly !== null"
    title="Pin the coming work, or remove pins"
  >
    <Pin />Pins<template v-if="pins.length">: {{ formatQuantity(pins.length) }}</template>
  </button>
  <div :id ref="popover" popover class="floating" @toggle="isOpen = $event.newState === 'open'">
    <form @submit.prevent="steer('pin', coming)">
      <label class="labelled">Pin the next <NumberInput v-model="hours" :most="100_000" /> hours</label>
      <button class="button primary" :disabled="coming.length === 0">Pin</button>
    </form>
    <p class="muted">
      {{ counted(coming.length, 'operation') }} without a pin before {{ formatMoment(plan.plant.origin + until) }}.
      Every method leaves pinned work at its time, on its machine.
    </p>
    <button class="button" :disabled="pins.length === 0" @click="steer('unpin', pins)">Remove all pins</button>
  </div>
</template>

<style scoped>
[popover] {
  width: 290px;
  position-area: bottom span-left;
}
form {
  display: flex;
  justify-content: space-between;
}
input {
  width: 64px;
}
p {
  margin: 8px 0 10px;
}
</style>
