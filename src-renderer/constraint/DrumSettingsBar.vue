<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue';
import { computed } from 'vue';
import { HORIZON_DAYS } from '../../src-core/plant/time';
import { MAX_BUFFER_MINUTES } from '../../src-core/schedule/settings';
import NumberInput from '../components/NumberInput.vue';
import { useConstraintStore } from '../stores/constraint';
import { usePlanStore } from '../stores/plan';

const [plans, store] = [usePlanStore(), useConstraintStore()];
/** With those that were chosen and have gone since, so that they can be unticked. */
const centers = computed(
  () => new Set([...plans.plant!.machines.map(({ workCenter }) => workCenter), ...store.settings.constraints]),
);
const constraints = computed({
  get: () => store.settings.constraints,
  set: (constraints) => store.change({ constraints: [...constraints] }),
});
const SWITCHES = [
  { name: 'setups', label: 'Count setups in the mix', about: 'Each order then runs as one wave' },
  { name: 'optimise', label: 'Order the drum for the least lateness', about: 'Instead of by due date and margin' },
] as const;
</script>

<template>
  <label class="labelled" title="The calendar days to plan for. Left empty: until the last due date.">
    Days
    <NumberInput
      :least="1"
      :most="HORIZON_DAYS"
      is-whole
      is-lazy
      placeholder="All"
      :model-value="store.settings.days ?? null"
      @update:model-value="store.change({ days: $event ?? undefined })"
    />
  </label>
  <label
    class="labelled"
    title="Working minutes by which material is due early. Left empty: sized from Price and Holding cost."
  >
    Buffer minutes
    <NumberInput
      :most="MAX_BUFFER_MINUTES"
      is-lazy
      placeholder="Auto"
      :model-value="store.settings.buffer === 'auto' ? null : store.settings.buffer"
      @update:model-value="store.change({ buffer: $event ?? 'auto' })"
    />
  </label>
  <button class="button" popovertarget="drum-options"><SlidersHorizontal />Options</button>
  <div id="drum-options" popover class="floating" role="group" aria-label="Options">
    <label v-for="{ name, label, about } in SWITCHES" :key="name" class="switch">
      <input
        type="checkbox"
        :checked="store.settings[name]"
        @change="store.change({ [name]: !store.settings[name] })"
      />
      <span
        >{{ label }}<small class="muted">{{ about }}</small></span
      >
    </label>
    <fieldset>
      <legend>Choose the drum yourself<small class="muted">With none ticked, the load decides</small></legend>
      <div>
        <label v-for="center in centers" :key="center" class="clipped" :title="center">
          <input v-model="constraints" type="checkbox" :value="center" /> {{ center }}
        </label>
      </div>
    </fieldset>
  </div>
</template>

<style scoped>
input.field {
  width: 70px;
}
[popover] {
  width: 340px;
}
.switch {
  display: flex;
  align-items: start;
  gap: 6px;
  margin-bottom: 10px;
}
small {
  display: block;
  font-size: 11.5px;
}
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
fieldset div {
  display: grid;
  grid-auto-rows: 22px;
  grid-template-columns: 1fr 1fr;
  max-height: 40vh;
  margin-top: 4px;
  overflow-y: auto;
}
</style>
