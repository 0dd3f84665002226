<script setup lang="ts">
import { computed } from 'vue';
import { loadRows, workIn, type Resource } from '../../src-core/insight/load';
import type { Span } from '../../src-core/plant/calendar';
import type { Operation } from '../../src-core/schedule/schedule';
import LinkList from '../components/LinkList.vue';
import { formatClock, formatWeekday } from '../format';
import { describeAmount } from '../plan/order-words';
import type { Plan } from '../plan/plan-index';
import { useInsightStore } from '../stores/insight';
import { useNavigationStore } from '../stores/navigation';
import { describePeriod, describeShare, describeTime } from './load-words';

const { plan, resource, period } = defineProps<{ plan: Plan; resource: Resource; period: Span }>();
const [insight, navigation] = [useInsightStore(), useNavigationStore()];

const load = computed(() => loadRows([resource], plan.schedule, [period])[0].loads[0]);
const times = computed(() => {
  const { open, run, setup } = load.value;
  return { Open: open, Run: run, Setup: setup, Free: open - run - setup };
});
/** The heading has the date. */
const startOf = ({ start }: Operation): string =>
  `${formatWeekday(plan.plant.origin + start)} ${formatClock(plan.plant.origin + start)}`;
const jobs = computed(() => new Map(plan.schedule.jobs.map((job) => [job.job, job])));
const work = computed(() =>
  workIn(resource, plan.schedule, period).map((share) => {
    const job = jobs.value.get(share.operation.job)!;
    return { ...share, job, isLate: plan.orderById.get(job.order)!.lateBy > 0 };
  }),
);
</script>

<template>
  <header>
    <h2 class="clipped">{{ resource.name }}</h2>
    <p class="muted">
      {{ describePeriod(plan.plant.origin + period[0], insight.unit) }} ·
      {{ load.open ? `${describeShare(load)} full` : 'closed' }}
    </p>
    <dl>
      <div v-for="(seconds, name) in times" :key="name">
        <dt class="muted">{{ name }}</dt>
        <dd>{{ describeTime(seconds) }}</dd>
      </div>
    </dl>
  </header>
  <LinkList
    v-if="work.length"
    v-slot="{ item }"
    :key="`${resource.name} ${period}`"
    label="Work"
    :items="work"
    :row-height="62"
    @open="navigation.showOrder($event.job.order)"
  >
    <p>
      <span class="clipped"
        ><strong>{{ item.job.job }}</strong> <small>step {{ item.operation.step }}</small></span
      >
      <strong v-if="item.isLate" class="bad late">Late</strong>
    </p>
    <p>
      <small class="clipped">{{ describeAmount(item.job.quantity, item.job.item) }}</small>
      <small v-if="resource.machines.length > 1">{{ item.operation.machine }}</small>
    </p>
    <p>
      <small class="clipped">{{ startOf(item.operation) }}</small>
      <small>run {{ describeTime(item.run) }}{{ item.setup ? `, setup ${describeTime(item.setup)}` : '' }}</small>
    </p>
  </LinkList>
  <p v-else class="empty">No work is planned here.</p>
</template>

<style scoped>
header {
  padding: 10px 12px;
  border-bottom: 1px solid var(--line);
}
h2 {
  font-size: 14px;
  font-weight: 600;
}
dl {
  display: flex;
  justify-content: space-between;
  margin-top: 8px;
}
dt,
.late {
  font-size: 11.5px;
}
dd {
  font-size: 15px;
  font-weight: 600;
}
</style>
