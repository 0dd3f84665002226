<script setup lang="ts">
import { CalendarClock, CircleCheck, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { DAY, startOf } from '../../src-core/plant/time';
import { counted, formatDay, formatMoment } from '../format';
import { FIGURES } from '../plan/figures';
import type { Plan } from '../plan/plan-index';
import PublishButton from '../plan/PublishButton.vue';
import { useAppStore } from '../stores/app';
import { useInsightStore } from '../stores/insight';
import { useNavigationStore } from '../stores/navigation';

const COMPARED = ['lateOrders', 'weightedTardinessMinutes', 'setupMinutes'] as const;

const { plan } = defineProps<{ plan: Plan }>();
const [app, insight, navigation] = [useAppStore(), useInsightStore(), useNavigationStore()];
const publishedAt = computed(() => app.published && formatMoment(startOf(app.published.at)));
const daysOld = computed(() => startOf(insight.today) / DAY - Math.floor(plan.plant.origin / DAY));

// A plan from another start counts other work.
const differences = computed(() =>
  (app.published?.origin === plan.plant.origin ? COMPARED : [])
    .flatMap((name) => {
      const { label, format } = FIGURES[name];
      const [before, now] = [format(app.published!.kpis[name]), format(plan.schedule.kpis[name])];
      return before === now ? [] : `${label} ${before} → ${now}`;
    })
    .join(' · '),
);
</script>

<template>
  <div class="banner" :class="{ calm: app.published?.isCurrent }" role="status" aria-label="Publication">
    <template v-if="app.published?.isCurrent">
      <CircleCheck class="good" /><strong>This plan was published {{ publishedAt }}.</strong>
      <span class="spacer" />
      <button class="link" @click="navigation.screen = 'dispatch'">Dispatch lists</button>
    </template>
    <template v-else>
      <TriangleAlert class="warning" />
      <template v-if="app.published">
        <strong>This plan differs from the one published {{ publishedAt }}.</strong>
        <span class="clipped" :title="differences">{{
          differences || 'Dispatch lists still come from that one.'
        }}</span>
      </template>
      <template v-else>
        <strong>This plan has not been published.</strong>
        <span class="clipped">Until it is, the dispatch lists change with every new plan.</span>
      </template>
      <span class="spacer" />
      <span v-if="app.search.running" class="muted">Still improving…</span>
      <PublishButton />
    </template>
  </div>
  <div v-if="daysOld > 0" class="banner calm">
    <CalendarClock />
    <span class="clipped"
      >The plan starts on {{ formatDay(plan.plant.origin) }}, {{ counted(daysOld, 'day') }} ago.</span
    >
    <span class="spacer" />
    <button class="link" @click="navigation.screen = 'replan'">Report progress and replan</button>
  </div>
</template>

<style scoped>
.banner {
  white-space: nowrap;
}
.banner.calm {
  background: var(--surface);
}
</style>
