<script setup lang="ts">
import { computed } from 'vue';
import NoPlan from '../components/NoPlan.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { useInsightStore } from '../stores/insight';
import { usePlanStore } from '../stores/plan';
import { GROUPINGS } from './load-words';
import LoadControls from './LoadControls.vue';
import LoadPanel from './LoadPanel.vue';
import { useLoadPages } from './use-load-pages';

const [plans, insight] = [usePlanStore(), useInsightStore()];
const plan = computed(() => (plans.plan?.orders.length ? plans.plan : null));
const pages = useLoadPages(plan, () => insight.grouping);
</script>

<template>
  <ScreenFrame>
    <template v-if="plan" #actions>
      <SegmentedControl v-model="insight.grouping" label="Rows" :options="GROUPINGS" />
      <LoadControls :pages />
    </template>
    <LoadPanel v-if="plan" :plan :pages />
    <NoPlan v-else />
  </ScreenFrame>
</template>
