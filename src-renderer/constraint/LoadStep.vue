<script setup lang="ts">
import { computed } from 'vue';
import type { Analysis, CenterLoad } from '../../src-core/dbr/analysis';
import { busiestFirst, loadShare, shareOf } from '../../src-core/dbr/load';
import LongTable from '../components/LongTable.vue';
import { formatHours } from '../format';
import { useConstraintStore } from '../stores/constraint';
import { formatShare } from './figures';

const HEADERS = ['Work center', 'Load against working time', 'Load', 'To do', 'Setups', 'From stock', 'Working time'];
/** The scale ends here at the latest, so that one closed machine does not flatten the rest. */
const MOST_SHOWN = 3;

const { analysis } = defineProps<{ analysis: Analysis }>();
const store = useConstraintStore();
const rows = computed(() => busiestFirst(analysis.load, store.settings.setups));
const isOnDrum = ({ resource }: CenterLoad): boolean => analysis.constraints.some((each) => each.resource === resource);
const fromStock = ({ minutes, netMinutes }: CenterLoad): number => Math.max(0, minutes - netMinutes);
const scale = computed(() => {
  const shares = analysis.load.map((row) => shareOf(row.netMinutes + row.setupMinutes + fromStock(row), row.available));
  return 1.04 * Math.min(MOST_SHOWN, Math.max(1, ...shares));
});
const widthOf = (minutes: number, { available }: CenterLoad): { width: string } => ({
  width: `${100 * Math.min(1, shareOf(minutes, available) / scale.value)}%`,
});
</script>

<template>
  <LongTable v-slot="{ row }" class="load" label="Load chart" :headers="HEADERS" :rows>
    <tr class="middle" :class="{ drum: isOnDrum(row) }">
      <td>{{ row.resource }} <strong v-if="isOnDrum(row)" class="tag">Constraint</strong></td>
      <td class="wide" aria-hidden="true">
        <div class="track">
          <i class="work" :style="widthOf(row.netMinutes, row)" />
          <i class="setups" :style="widthOf(row.setupMinutes, row)" />
          <i class="stock" :style="widthOf(fromStock(row), row)" />
          <b :style="{ left: `${100 / scale}%` }" />
        </div>
      </td>
      <td class="number">
        <strong>{{ formatShare(loadShare(row, store.settings.setups)) }}</strong>
      </td>
      <td
        v-for="(minutes, at) in [row.netMinutes, row.setupMinutes, fromStock(row), row.available]"
        :key="at"
        class="number"
      >
        {{ minutes > 0 ? formatHours(minutes) : '–' }}
      </td>
    </tr>
  </LongTable>
  <p class="legend muted">
    <span><i class="work" />Work to do</span>
    <span><i class="setups" />Setups, one for each job</span>
    <span><i class="stock" />Saved by stock, receipts and progress</span>
    <span><b />All of its working time</span>
  </p>
</template>

<style scoped src="./legend.css" />
<style scoped>
.load :deep(th:nth-child(n + 3)) {
  text-align: right;
}
.tag {
  margin-left: 6px;
  padding: 1px 6px;
  border-radius: 9px;
  background: var(--bad);
  color: var(--surface);
  font-size: 11px;
}
.track {
  position: relative;
  display: flex;
  height: 16px;
  overflow-x: clip;
}
.track i {
  flex: none;
}
.work {
  background: var(--work-lit);
}
.drum .work {
  background: var(--late-stripe);
}
.setups {
  background: var(--setup);
}
.stock {
  background: repeating-linear-gradient(135deg, var(--line-strong) 0 1px, transparent 1px 4px);
}
b {
  border-left: 2px solid var(--text);
}
.track b {
  position: absolute;
  inset-block: -9px;
}
.legend b {
  height: 14px;
}
</style>
