<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import NoPlan from '../components/NoPlan.vue';
import ProblemTable from '../components/ProblemTable.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import GanttPanel from '../gantt/GanttPanel.vue';
import { useAppStore } from '../stores/app';
import { useGanttStore } from '../stores/gantt';
import { usePlanStore } from '../stores/plan';
import { useWhyStore } from '../stores/why';
import WhyPanel from '../why/WhyPanel.vue';
import { FIGURE_NAMES } from './figures';
import KeyFigure from './KeyFigure.vue';
import OrderPanel from './OrderPanel.vue';
import SearchControls from './SearchControls.vue';
import SearchProgress from './SearchProgress.vue';

const [app, plans, gantt, why] = [useAppStore(), usePlanStore(), useGanttStore(), useWhyStore()];
const details = useTemplateRef('details');
watch(
  () => plans.selectedId,
  () => details.value?.scrollTo(0, 0),
);
</script>

<template>
  <ScreenFrame>
    <template #actions><SearchControls /></template>
    <div class="plan" @keydown.esc="plans.selectedId = gantt.markedMachine = null">
      <div class="main">
        <section v-if="app.search.problems.length" class="refusal" role="alert">
          <h2 class="bad">{{ plans.plan ? 'The last search had a problem' : 'No plan could be made' }}</h2>
          <ProblemTable :problems="app.search.problems" />
        </section>
        <NoPlan v-if="!app.plant?.tables.orders.length" />
        <template v-else-if="plans.plan">
          <section class="figures" aria-label="Key figures">
            <KeyFigure v-for="name in FIGURE_NAMES" :key="name" :name :plan="plans.plan" />
          </section>
          <GanttPanel :plan="plans.plan" />
        </template>
        <p v-else-if="!app.search.problems.length" class="empty" role="status">
          <template v-if="!app.search.running">There is no plan yet. Choose Optimise to make one.</template>
          <template v-else>{{
            app.search.isFitting ? 'Fitting the plan to the change…' : 'Making the first plan…'
          }}</template>
        </p>
      </div>
      <aside v-if="plans.plan?.orders.length">
        <OrderPanel :plan="plans.plan" :class="{ brief: why.explanation }" />
        <div ref="details" class="details" :class="{ long: why.explanation }">
          <WhyPanel v-if="why.explanation" :explanation="why.explanation" :origin="plans.plan.plant.origin" />
          <SearchProgress :schedule="plans.plan.schedule" />
        </div>
      </aside>
    </div>
  </ScreenFrame>
</template>

<style scoped>
.plan {
  display: flex;
  flex: 1;
  min-width: 0;
}
.main,
aside,
.refusal {
  display: flex;
  flex-direction: column;
}
.main {
  flex: 1;
  min-width: 0;
}
aside {
  flex: none;
  width: clamp(320px, 26vw, 420px);
  border-left: 1px solid var(--line);
}
aside > .brief {
  flex: 0 0 max(170px, 23%);
}
.details {
  border-top: 1px solid var(--line-strong);
}
.details.long {
  flex: 1;
  overflow: hidden auto;
}
.figures {
  display: flex;
  border-bottom: 1px solid var(--line);
}
.refusal {
  gap: 8px;
  max-height: 50%;
  padding: 14px;
}
h2 {
  font-size: 14px;
  font-weight: 600;
}
</style>
