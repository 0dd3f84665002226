<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { urgencyOf } from '../../src-core/insight/purchase-list';
import { formatDay } from '../format';
import { useInsightStore } from '../stores/insight';

/** `bare`: under a heading that says what the day is. */
const { moment } = defineProps<{ moment: number; bare?: boolean }>();
const insight = useInsightStore();
const urgency = computed(() => urgencyOf(moment, insight.today));
</script>

<template>
  <strong v-if="urgency === 'overdue'" class="bad"><TriangleAlert />Overdue since {{ formatDay(moment) }}</strong>
  <strong v-else-if="urgency === 'today'" class="warning">Order today</strong>
  <span v-else>{{ bare ? '' : 'Order by ' }}{{ formatDay(moment) }}</span>
</template>

<style scoped>
.lucide {
  width: 13px;
  height: 13px;
  margin-right: 4px;
  vertical-align: -2px;
}
</style>
