<script setup lang="ts">
import { Eraser } from '@lucide/vue';
import { computed } from 'vue';
import { momentText, startOf } from '../../src-core/plant/time';
import type { Report } from '../../src-core/progress/job-state';
import { formatPeriod, formatQuantity } from '../format';
import { useProgressStore } from '../stores/progress';
import { formatBriefly } from './wording';
import MomentCell from './MomentCell.vue';
import QuantityCell from '../components/QuantityCell.vue';
import type { WorkRow } from './work-rows';

const { row } = defineProps<{ row: WorkRow; isFirstOfMachine: boolean }>();
const progress = useProgressStore();
const origin = computed(() => progress.working!.origin);
const name = computed(() => `${row.job} step ${row.step.number}`);
const good = computed(() => row.quantity - (row.report?.scrap ?? 0));

const status = computed((): [text: string, tone: string] => {
  const { state, report, planned } = row;
  if (state === 'waiting' && !row.isExpected) return ['Newly planned', 'muted'];
  if (state === 'waiting') return planned && planned.start < progress.moment ? ['Not reported', 'warning'] : ['', ''];
  if (state === 'running') return [`Running, ${formatQuantity(good.value - (report?.done ?? 0))} left`, 'running'];
  const short = report?.finished && report.done ? good.value - report.done : 0;
  if (short > 1e-6) return [`Finished ${formatQuantity(short)} short`, 'warning'];
  return report ? ['Finished', 'good'] : ['Taken as finished', 'muted'];
});

const save = (change: Partial<Report>): Promise<boolean> =>
  progress.report({ job: row.job, step: row.step.number, machine: row.machine, ...change });

// A Done from an earlier report was a part of the way. One that has just been typed is the final count.
let isDoneTyped = false;
function saveDone(done: number | null): Promise<boolean> {
  isDoneTyped = true;
  return save({ done });
}
function onFocusOut({ currentTarget, relatedTarget }: FocusEvent): void {
  if (!(currentTarget as Node).contains(relatedTarget as Node | null)) isDoneTyped = false;
}

const start = (): unknown => save({ started: row.report?.finished ?? momentText(progress.moment) });

function finish(): void {
  const finished = momentText(Math.max(progress.moment, row.report?.started ? startOf(row.report.started) : 0));
  void save(isDoneTyped || row.state === 'finished' ? { finished } : { finished, done: null });
}

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (event.ctrlKey || event.metaKey || event.altKey || event.target instanceof HTMLSelectElement) return;
  if (key !== 's' && key !== 'f') return;
  event.preventDefault();
  // Leaving a field saves what was typed into it.
  (event.currentTarget as HTMLElement)
    .querySelector<HTMLElement>(`.${key === 's' ? 'started' : 'finished'} button`)
    ?.focus();
  if (key === 's' && !row.report?.started) start();
  if (key === 'f' && !row.report?.finished) finish();
}

const clear = (): unknown => save({ started: null, done: null, scrap: null, finished: null });
</script>

<template>
  <tr class="middle" :class="{ first: isFirstOfMachine }" :aria-label="name" @keydown="onKey" @focusout="onFocusOut">
    <td>
      <span class="code clipped machine" :title="row.listedUnder">{{ row.listedUnder }}</span>
    </td>
    <td>
      <span class="code clipped" :title="row.job">{{ row.job }}</span>
    </td>
    <td class="number">{{ row.step.number }}</td>
    <td class="item clipped" :title="row.step.item.id">{{ row.step.item.id }}</td>
    <td class="number">{{ formatQuantity(row.quantity) }}</td>
    <td class="muted" :title="row.planned ? formatPeriod(row.planned.start, row.planned.end) : undefined">
      {{ row.planned ? formatBriefly(row.planned.start, origin) : '' }}
    </td>
    <td class="started">
      <MomentCell
        action="Start"
        :label="`Started, ${name}`"
        :value="row.report?.started ?? null"
        :quiet="row.state !== 'waiting'"
        :origin
        @act="start"
        @correct="save({ started: $event })"
      />
    </td>
    <td>
      <QuantityCell
        :aria-label="`Done, ${name}`"
        :placeholder="row.state === 'finished' ? formatQuantity(good) : ''"
        :value="row.report?.done ?? null"
        :save="saveDone"
      />
    </td>
    <td>
      <QuantityCell
        :aria-label="`Scrap, ${name}`"
        :value="row.report?.scrap ?? null"
        :save="(scrap) => save({ scrap })"
      />
    </td>
    <td class="finished">
      <MomentCell
        action="Finish"
        :label="`Finished, ${name}`"
        :value="row.report?.finished ?? null"
        :quiet="row.state === 'finished'"
        :origin
        @act="finish"
        @correct="save({ finished: $event })"
      />
    </td>
    <td>
      <select
        v-if="row.report && row.step.options.length > 1"
        class="field"
        :aria-label="`Machine, ${name}`"
        :value="row.machine"
        @change="save({ machine: ($event.target as HTMLSelectElement).value })"
      >
        <option v-for="{ machine } in row.step.options" :key="machine.id">{{ machine.id }}</option>
      </select>
    </td>
    <td class="status" :class="status[1]">{{ status[0] }}</td>
    <td>
      <button
        class="button quiet muted"
        :class="{ hidden: !row.report }"
        :aria-label="`Clear the report, ${name}`"
        title="Clear this report"
        @click="clear"
      >
        <Eraser />
      </button>
    </td>
  </tr>
</template>

<style scoped>
tr:focus-within {
  background: var(--accent-soft);
}
tr.middle td {
  padding: 3px 6px;
}
tr.middle td:first-child {
  padding-left: 12px;
}
.machine {
  color: var(--muted);
}
.first .machine {
  color: inherit;
  font-weight: 600;
}
tr.middle.first:not(:first-child) td {
  border-top-color: var(--line-strong);
}
.code {
  display: block;
  max-width: 140px;
}
.item {
  width: 100%;
  min-width: 96px;
  max-width: 0;
}
td.number {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
.status {
  min-width: 128px;
}
.running {
  color: var(--accent);
}
select,
.button {
  display: flex;
  height: 24px;
}
select {
  width: 120px;
  padding: 0 2px;
  text-overflow: ellipsis;
}
.hidden {
  visibility: hidden;
}
</style>
