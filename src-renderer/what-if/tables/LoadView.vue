<script setup lang="ts">
import { computed, ref } from 'vue';
import type { LoadGrouping } from '../../../src-core/insight/load';
import { DAY, MINUTE } from '../../../src-core/plant/time';
import { busyOf, lastEndOf, loadDifferences, type LoadDifference } from '../../../src-core/what-if/load-differences';
import LongTable from '../../components/LongTable.vue';
import SegmentedControl from '../../components/SegmentedControl.vue';
import { formatMoment } from '../../format';
import { describeShare, describeTime, GROUPINGS } from '../../load/load-words';
import LoadBar from '../../load/LoadBar.vue';
import type { Side } from '../side';
import { signed } from '../wording';

const PERIODS = [
  { value: '7', label: 'First week' },
  { value: '14', label: 'Two weeks' },
  { value: 'all', label: 'Whole plan' },
];

const { sides } = defineProps<{ sides: Side[]; isPrinted?: boolean }>();
const [grouping, period] = [ref<LoadGrouping>('machine'), ref('all')];
const until = computed(() => (period.value === 'all' ? lastEndOf(sides) : Number(period.value) * DAY));
const rows = computed(() => loadDifferences(sides, grouping.value, until.value));

function differenceOf({ loads }: LoadDifference, position: number): string {
  const seconds = busyOf(loads[position]) - busyOf(loads[0]);
  return Math.abs(seconds) < MINUTE ? '' : signed(seconds, describeTime);
}
</script>

<template>
  <div class="view" :style="{ '--sides': sides.length }">
    <div class="tools">
      <template v-if="!isPrinted">
        <SegmentedControl v-model="grouping" label="Rows" :options="GROUPINGS" />
        <SegmentedControl v-model="period" label="Period" :options="PERIODS" />
      </template>
      <span class="muted clipped">Busy and open hours until {{ formatMoment(sides[0].plant.origin + until) }}.</span>
    </div>
    <LongTable
      v-slot="{ row }"
      label="Machine load compared"
      :headers="[grouping === 'machine' ? 'Machine' : 'Work center', ...sides.map(({ name }) => name)]"
      :rows
      :is-whole="isPrinted"
    >
      <tr>
        <td>{{ row.name }}</td>
        <td v-for="(load, at) in row.loads" :key="at">
          <template v-if="load">
            <p>
              <strong>{{ describeShare(load) }}</strong>
              <span>{{ differenceOf(row, at) }}</span>
            </p>
            <LoadBar :load />
            <small class="muted">{{ describeTime(busyOf(load)) }} of {{ describeTime(load.open) }}</small>
          </template>
          <span v-else class="muted">Not there</span>
        </td>
      </tr>
    </LongTable>
  </div>
</template>

<style scoped src="./view.css" />
<style scoped>
td p {
  display: flex;
  justify-content: space-between;
}
.view .bar {
  margin-block: 2px;
}
</style>
