<script setup lang="ts">
import { ref, watchEffect } from 'vue';
import { MINUTE } from '../../src-core/plant/time';
import { operationName } from '../../src-core/steering/pin-conflicts';
import MomentField from '../components/MomentField.vue';
import type { PlannedOperation } from '../plan/plan-index';
import FormDialog from '../components/FormDialog.vue';
import MoveEffect from './MoveEffect.vue';
import { useMove } from './use-move';

const { planned, origin } = defineProps<{ planned: PlannedOperation; origin: number }>();
const { begin, wish, mover, trial, drop } = useMove();
const [machine, start] = [ref(planned.machine.id), ref<number | null>(origin + planned.operation.start)];
begin(planned.operation);
// The field has no seconds.
watchEffect(
  () =>
    (wish.value =
      start.value === null ? null : { machine: machine.value, start: start.value - origin, leeway: MINUTE }),
);
</script>

<template>
  <FormDialog
    :title="`Move ${operationName(planned.operation)}`"
    about="It is pinned there, and what follows is re-timed."
    action="Move"
    :is-ready="trial?.isPossible ?? false"
    @submit="drop"
  >
    <label>
      Machine
      <select v-model="machine" class="field">
        <option v-for="{ id } in mover?.machines" :key="id" :value="id">{{ id }}</option>
      </select>
    </label>
    <label>Start of the run <MomentField v-model="start" required /></label>
    <MoveEffect v-if="trial" class="effect" :trial :origin />
  </FormDialog>
</template>

<style scoped>
.effect {
  align-content: start;
  min-height: 120px;
  padding: 8px 12px;
  border-radius: 6px;
  background: var(--ground);
}
</style>
