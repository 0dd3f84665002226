<script setup lang="ts">
import { computed, markRaw, ref } from 'vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import LoadControls from '../load/LoadControls.vue';
import LoadPanel from '../load/LoadPanel.vue';
import { useLoadPages } from '../load/use-load-pages';
import { indexPlan } from '../plan/plan-index';
import type { ViewProps } from './view-props';

const PLANS = [
  { value: 'own' as const, label: 'Just in time' },
  { value: 'forward' as const, label: 'Forward' },
];

const { plan, review } = defineProps<ViewProps>();
const which = ref<(typeof PLANS)[number]['value']>('own');
const forward = computed(() => markRaw(indexPlan(plan.plant, review.forward)));
// Both get the same periods, so that a switch shows the load move.
const end = computed(() => Math.max(plan.end, forward.value.end));
const shown = computed(() => ({ ...(which.value === 'own' ? plan : forward.value), end: end.value }));
const pages = useLoadPages(shown, () => 'work-center');
</script>

<template>
  <section aria-label="Period plan">
    <div class="tools">
      <SegmentedControl v-model="which" label="Plan" :options="PLANS" />
      <span class="spacer" />
      <LoadControls :pages />
    </div>
    <div class="framed"><LoadPanel :plan="shown" :pages /></div>
  </section>
</template>
