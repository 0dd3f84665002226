<script setup lang="ts">
import { describeLateCause } from '../../src-core/jit/lateness';
import LongTable from '../components/LongTable.vue';
import { counted, formatDue, formatDuration } from '../format';
import { useInsightStore } from '../stores/insight';
import { useNavigationStore } from '../stores/navigation';
import type { ViewProps } from './view-props';

defineProps<ViewProps>();
const [insight, navigation] = [useInsightStore(), useNavigationStore()];
</script>

<template>
  <section aria-label="Lateness">
    <p v-if="review.lateness.orders.length === 0" class="empty">Every order is done by its due date.</p>
    <template v-else>
      <p v-if="review.lateness.workCenters.length" class="tools centers">
        At fault:
        <span v-for="{ workCenter, orders } in review.lateness.workCenters" :key="workCenter">
          <button class="link" title="See its load" @click="insight.showLoad(workCenter)">{{ workCenter }}</button>
          for {{ counted(orders.length, 'order') }}
        </span>
      </p>
      <LongTable
        v-slot="{ row }"
        label="Late orders"
        :headers="['Order', 'Due', 'Late by', 'Why']"
        :rows="review.lateness.orders"
      >
        <tr>
          <td>
            <button class="link" @click="navigation.showOrder(row.order)">{{ row.order }}</button>
          </td>
          <td>{{ formatDue(plan.plant.origin + plan.orderById.get(row.order)!.order.due) }}</td>
          <td class="bad">{{ formatDuration(row.lateSeconds) }}</td>
          <td class="wide">{{ describeLateCause(row) }}</td>
        </tr>
      </LongTable>
      <p class="muted">Choose an order to see on the Plan screen what would help it, such as overtime.</p>
    </template>
  </section>
</template>

<style scoped>
.centers {
  flex-wrap: wrap;
}
</style>
