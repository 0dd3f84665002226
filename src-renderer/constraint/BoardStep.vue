<script setup lang="ts">
import { computed } from 'vue';
import { BUFFER_STATUSES, type Analysis } from '../../src-core/dbr/analysis';
import { isHole } from '../../src-core/dbr/board';
import { describeHoldUp, OUTSIDE_CAUSE, STATUS_NAMES } from '../../src-core/dbr/buffer-words';
import { startOf } from '../../src-core/plant/time';
import FirstFew from '../components/FirstFew.vue';
import LongTable from '../components/LongTable.vue';
import { counted, formatHours, formatMoment, formatQuantity } from '../format';
import BufferBadge from './BufferBadge.vue';
import NoDrum from './NoDrum.vue';

const CAUSES_SHOWN = 5;

const { analysis } = defineProps<{ analysis: Analysis }>();
const board = computed(() => analysis.board);
const columns = computed(() =>
  BUFFER_STATUSES.toReversed().map((status) => ({
    status,
    lines: board.value.lines.filter((line) => line.status === status),
  })),
);
const slack = (minutes: number): string =>
  minutes < 0 ? `${formatHours(-minutes)} too late` : `${formatHours(minutes)} to spare`;
</script>

<template>
  <NoDrum v-if="board.lines.length === 0" :analysis />
  <template v-else>
    <p class="banner calm" role="group" aria-label="Causes of holes">
      <span v-if="board.causes.length === 0">No holes: all material can reach the drum in time.</span>
      <span v-else>
        The holes come from
        <FirstFew v-slot="{ item: { resource, holes }, index }" :items="board.causes" :most="CAUSES_SHOWN"
          >{{ index > 0 ? ', ' : '' }}<strong>{{ resource ?? OUTSIDE_CAUSE.toLowerCase() }}</strong> ({{
            counted(holes, 'lot')
          }})</FirstFew
        >.
      </span>
      <span class="spacer" />
      <span class="muted">
        As of {{ formatMoment(analysis.origin) }}, against
        {{ board.published ? `the plan published on ${formatMoment(startOf(board.published))}` : 'this drum' }}
      </span>
    </p>
    <div class="board" role="group" aria-label="Buffer board">
      <div
        v-for="{ status, lines } in columns"
        :key="status"
        class="column"
        :style="{ borderColor: `var(--buffer-${status})` }"
      >
        <h2>
          <BufferBadge :status /><span class="muted">{{ formatQuantity(lines.length) }}</span>
        </h2>
        <LongTable
          v-if="lines.length > 0"
          v-slot="{ row }"
          :label="`${STATUS_NAMES[status]} lots`"
          :headers="[]"
          :rows="lines"
        >
          <tr>
            <td class="wide">
              <p>
                <strong>{{ formatQuantity(row.quantity) }} × {{ row.item }}</strong>
              </p>
              <p class="muted">{{ row.order }} · {{ row.machine }}</p>
              <p class="muted">Setup {{ formatMoment(analysis.origin + row.setupStart) }}</p>
              <template v-if="row.holdUp">
                <p :class="{ bad: row.slackMinutes! < 0 }">{{ slack(row.slackMinutes!) }}</p>
                <p v-if="isHole(status)">
                  <strong v-if="row.holdUp.step !== null">{{ status === 'yellow' ? 'Watch' : 'Expedite' }}: </strong
                  >{{ describeHoldUp(row.holdUp) }}
                </p>
              </template>
            </td>
          </tr>
        </LongTable>
      </div>
    </div>
  </template>
</template>

<style scoped>
.board {
  display: grid;
  flex: 1;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  grid-template-rows: minmax(0, 1fr);
  gap: 8px;
  min-height: 0;
}
.column {
  display: flex;
  flex-direction: column;
  padding: 0 6px 6px;
  border-top: 4px solid;
  border-radius: 4px 4px 6px 6px;
  background: var(--ground);
}
h2 {
  display: flex;
  justify-content: space-between;
  gap: 4px;
  padding: 7px 2px;
  font-size: 12px;
  font-weight: 600;
}
td {
  background: var(--surface);
}
</style>
