<script setup lang="ts">
import ProblemTable from '../components/ProblemTable.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import GanttPanel from '../gantt/GanttPanel.vue';
import { useAppStore } from '../stores/app';
import { usePlanStore } from '../stores/plan';
import { FIGURE_NAMES } from './figures';
import KeyFigure from './KeyFigure.vue';
import OrderPanel from './OrderPanel.vue';
import SearchControls from './SearchControls.vue';
import SearchProgress from './SearchProgress.vue';

const [app, plans] = [useAppStore(), usePlanStore()];
</script>

<template>
  <ScreenFrame>
    <template #actions><SearchControls /></template>
    <div class="plan" @keydown.esc="plans.selectedId = null">
      <div class="main">
        <section v-if="app.search.problems.length" class="refusal" role="alert">
          <h2 class="bad">{{ plans.plan ? 'The last search had a problem' : 'No plan could be made' }}</h2>
          <ProblemTable :problems="app.search.problems" />
        </section>
        <template v-if="plans.plan">
          <section class="figures" aria-label="Key figures">
            <KeyFigure v-for="name in FIGURE_NAMES" :key="name" :name :plan="plans.plan" />
          </section>
          <GanttPanel :plan="plans.plan" />
        </template>
        <p v-else-if="!app.search.problems.length" class="empty" role="status">
          {{ app.search.running ? 'Making the first plan…' : 'There is no plan yet. Choose Optimise to make one.' }}
        </p>
      </div>
      <aside v-if="plans.plan">
        <SearchProgress :schedule="plans.plan.schedule" />
        <OrderPanel :plan="plans.plan" />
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
  width: clamp(310px, 22vw, 400px);
  border-left: 1px solid var(--line);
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
