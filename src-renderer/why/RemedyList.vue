<script setup lang="ts">
import { computed, ref, useId } from 'vue';
import type { Action } from '../../src-core/steering/action';
import { counted } from '../format';
import { useAppStore } from '../stores/app';
import { useSteerStore } from '../stores/steer';
import PhraseText from './PhraseText.vue';
import { describeAction, describeCost, describeGain } from './remedy-words';
import { useRemedies } from './use-remedies';

const FIRST_REMEDIES = 4;

defineProps<{ origin: number }>();
const [app, steering, trials, id] = [useAppStore(), useSteerStore(), useRemedies(), useId()];
const showsAll = ref(false);
const shown = computed(() => trials.value.remedies.slice(0, showsAll.value ? undefined : FIRST_REMEDIES));

/** A second click would act on a plan that the first has changed. */
const isApplying = ref(false);
async function apply(action: Action): Promise<void> {
  isApplying.value = true;
  await steering.steer(action);
  isApplying.value = false;
}
</script>

<template>
  <section aria-label="Remedies" :aria-busy="trials.state === 'trying'">
    <header>
      <h2>What would help</h2>
      <span v-if="trials.state === 'trying'" class="muted">Trying… {{ trials.tried || '' }}</span>
      <span v-else-if="shown.length" class="muted">{{ counted(trials.tried, 'change') }} tried</span>
    </header>
    <ol v-if="shown.length">
      <li v-for="(remedy, index) in shown" :key="JSON.stringify(remedy.action)">
        <PhraseText :id="`${id}-${index}`" :phrase="describeAction(remedy.action, origin)" />
        <button
          class="button"
          :aria-describedby="`${id}-${index}`"
          :disabled="app.readOnly !== null || isApplying"
          @click="apply(remedy.action)"
        >
          Apply
        </button>
        <strong :class="{ good: remedy.lateBy === 0 }">{{ describeGain(remedy) }}</strong>
        <PhraseText
          class="cost"
          :class="remedy.losing.orders.length ? 'warning' : 'muted'"
          :phrase="describeCost(remedy)"
        />
      </li>
    </ol>
    <button v-if="shown.length < trials.remedies.length" class="link" @click="showsAll = true">
      {{ trials.remedies.length - shown.length }} more
    </button>
    <p v-if="trials.state === 'paused'" class="muted" role="status">
      The plan is still changing. Remedies are tried when the search ends, or you stop it.
    </p>
    <p v-else-if="trials.state === 'failed'" class="bad" role="alert">Not all remedies could be tried.</p>
    <p v-else-if="trials.state === 'done' && shown.length === 0" role="status">
      Drumline tried {{ counted(trials.tried, 'change') }} and none helps this order enough to matter. It may take
      several at once, or a later due date.
    </p>
  </section>
</template>

<style scoped>
header {
  display: flex;
  justify-content: space-between;
  margin-bottom: 3px;
}
h2 {
  font-size: 12px;
  font-weight: 600;
}
ol {
  margin: 0;
  padding: 0;
}
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 0 8px;
  padding: 4px 0;
  border-top: 1px solid var(--line);
}
li .button {
  grid-row: span 2;
  height: 24px;
  margin-top: 2px;
}
.cost {
  grid-column: 1 / -1;
  font-size: 11.5px;
}
</style>
