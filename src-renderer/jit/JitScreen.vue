<script setup lang="ts">
import { FlaskConical, Play, Square } from '@lucide/vue';
import { computed } from 'vue';
import { MAX_SAFETY_HOURS } from '../../src-core/schedule/settings';
import NoPlan from '../components/NoPlan.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import UnsettledPlan from '../components/UnsettledPlan.vue';
import NumberInput from '../components/NumberInput.vue';
import SearchProgress from '../plan/SearchProgress.vue';
import SimulationState from '../risk/SimulationState.vue';
import { useAppStore } from '../stores/app';
import { useJitStore } from '../stores/jit';
import { usePlanStore } from '../stores/plan';
import { useSearchStore } from '../stores/search';
import JitReview from './JitReview.vue';

const [app, plans, search, store] = [useAppStore(), usePlanStore(), useSearchStore(), useJitStore()];
const isPlanning = computed(() => app.search.running && !app.search.isFitting && app.search.settings.method === 'jit');
const isJit = computed(() => app.schedule?.method === 'jit');
const mayPlan = computed(() => !!app.plant?.tables.orders.length && app.readOnly === null);
const review = computed(() => (store.review.done?.request === store.desk ? store.review.done.result : null));
</script>

<template>
  <ScreenFrame>
    <template #actions>
      <label class="labelled" title="Orders are to be done this long before they are due, by the clock">
        Safety hours
        <NumberInput
          class="hours"
          :most="MAX_SAFETY_HOURS"
          is-lazy
          placeholder="0"
          :model-value="search.settings.safetyHours || null"
          @update:model-value="search.change({ safetyHours: $event ?? 0 })"
        />
      </label>
      <label class="labelled" title="Cut long jobs into smaller lots, where that meets a date or saves stock">
        <input v-model="search.splitLots" type="checkbox" />Split lots
      </label>
      <button
        class="button run"
        :class="{ primary: !isPlanning }"
        title="Undo brings the present plan back"
        :disabled="!mayPlan"
        @click="isPlanning ? search.stop() : store.plan()"
      >
        <component :is="isPlanning ? Square : Play" />{{ isPlanning ? 'Stop' : 'Plan just in time' }}
      </button>
    </template>
    <NoPlan v-if="!plans.plan?.orders.length" />
    <div v-else-if="isPlanning" class="empty">
      <h2>First the due dates, then the least stock</h2>
      <SearchProgress class="progress" :schedule="plans.plan.schedule" />
    </div>
    <div v-else-if="!isJit" class="empty">
      <h2>Meet the due dates with the least money tied up</h2>
      <p class="about">
        A just-in-time plan works backward from each due date, so that nothing is made or bought sooner than it must be.
        Choose <strong>Plan just in time</strong> to make it the plan, and see here what it saves.
      </p>
      <button
        v-if="app.entered === null && app.search.settings.method !== 'jit'"
        class="button"
        :disabled="!mayPlan"
        @click="store.compareAsWhatIf()"
      >
        <FlaskConical />Try it as a what-if first
      </button>
    </div>
    <UnsettledPlan v-else-if="!store.desk" waiting="It is compared with the forward plan once it stands still." />
    <SimulationState v-else-if="!review" :simulation="store.review" doing="Comparing with the forward plan…" />
    <JitReview v-else :plan="plans.plan" :review />
  </ScreenFrame>
</template>

<style scoped>
.hours {
  width: 72px;
}
.run {
  width: 156px;
}
h2 {
  margin-bottom: 8px;
  color: var(--text);
  font-size: 15px;
  font-weight: 600;
}
.about {
  max-width: 480px;
}
.progress {
  width: 420px;
  border: 1px solid var(--line);
  border-radius: 6px;
  color: var(--text);
  text-align: left;
}
</style>
