<script setup lang="ts">
import { CheckCheck, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { barcodeText, mayBeStandIn } from '../../src-core/dispatch/barcode-text';
import { shortList } from '../../src-core/plant/problem-list';
import LongTable from '../components/LongTable.vue';
import MomentField from '../components/MomentField.vue';
import NoPlan from '../components/NoPlan.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { counted, formatQuantity } from '../format';
import { useAppStore } from '../stores/app';
import { useProgressStore } from '../stores/progress';
import { passes, type WorkFilter, type WorkRow } from './work-rows';
import WorkLine from './WorkLine.vue';

// prettier-ignore
const HEADERS = ['Machine', 'Job', 'Step', 'Item', 'Quantity', 'Planned start', 'Started', 'Done', 'Scrap', 'Finished', 'Ran on', 'Status', ''];
const FILTERS: Record<WorkFilter, string> = { due: 'Due', running: 'Running', all: 'All' };
const NOTHING: Record<WorkFilter, string> = {
  due: 'No work is due by the end of this day.',
  running: 'No work is running.',
  all: 'There is no work.',
};

const [app, progress] = [useAppStore(), useProgressStore()];

const matching = computed(() => {
  const [sought, { machine }] = [progress.sought.trim().toLowerCase(), progress];
  const has = (code: string): boolean => code.toLowerCase().includes(sought);
  // A scanner types digits for a job number that a barcode cannot hold.
  const isSought = ({ job, step }: WorkRow): boolean =>
    has(job) || has(step.item.id) || (mayBeStandIn(sought) && barcodeText(job) === sought);
  return progress.rows.filter((row) => (machine === null || row.listedUnder === machine) && (!sought || isSought(row)));
});
const lists = computed(() => {
  const { moment } = progress;
  return (Object.keys(FILTERS) as WorkFilter[]).map((value) => {
    const rows = matching.value.filter((row) => passes(row, value, moment));
    return { value, rows, label: `${FILTERS[value]} ${formatQuantity(rows.length)}` };
  });
});
const shown = computed(() => lists.value.find(({ value }) => value === progress.filter)!.rows);
const firsts = computed(
  () => new Set(shown.value.filter((row, i, all) => row.listedUnder !== all[i - 1]?.listedUnder)),
);
const hasPlannedWork = computed(() => {
  const { rows, moment } = progress;
  return rows.some((row) => row.isExpected && row.state !== 'finished' && row.time < moment);
});

/** Up, down and Enter go to the same column of the next line that has a control there. */
function onKey(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  const isDown = event.key === 'ArrowDown' || (event.key === 'Enter' && target instanceof HTMLInputElement);
  const cell = target.closest('td');
  if (!cell || target instanceof HTMLSelectElement || !(isDown || event.key === 'ArrowUp')) return;
  const line = isDown ? cell.parentElement!.nextElementSibling : cell.parentElement!.previousElementSibling;
  const next = line?.children[cell.cellIndex].querySelector<HTMLElement>('input, button');
  // On the last line, Enter is left to save what was typed.
  if (next || event.key !== 'Enter') event.preventDefault();
  next?.focus();
  if (next instanceof HTMLInputElement) next.select();
}

function showAll(): void {
  [progress.filter, progress.machine, progress.sought] = ['all', null, ''];
}

function showWarnings(): void {
  const advice = 'The plant is planned all the same. Correct these here, or in its tables.';
  app.report = { title: 'Warnings about the progress', advice, problems: shortList(progress.warnings) };
}
</script>

<template>
  <section>
    <div class="tools">
      <SegmentedControl v-model="progress.filter" label="Show" :options="lists" />
      <select v-model="progress.machine" class="field" aria-label="Machine">
        <option :value="null">All machines</option>
        <option v-for="{ machine } in app.plant?.tables.machines" :key="machine">{{ machine }}</option>
      </select>
      <input v-model="progress.sought" class="field" type="search" placeholder="Job or item" aria-label="Job or item" />
      <button v-if="progress.warnings.length" class="button quiet warning" @click="showWarnings">
        <TriangleAlert />{{ counted(progress.warnings.length, 'warning') }}
      </button>
      <span class="spacer" />
      <button v-if="progress.chosenMoment !== null" class="link" @click="progress.chosenMoment = null">Now</button>
      <label class="labelled" title="The time that Start and Finish write">
        Report at
        <MomentField
          :model-value="progress.moment"
          @update:model-value="progress.chosenMoment = $event ?? progress.moment"
        />
      </label>
      <button
        class="button"
        title="Report the work of every machine as started and finished when the plan says. Scrap that is reported stays."
        :disabled="!hasPlannedWork || !app.schedule || app.readOnly !== null"
        @click="progress.reportAsPlanned(progress.moment)"
      >
        <CheckCheck />All as planned up to then
      </button>
    </div>
    <fieldset v-if="shown.length" :disabled="app.readOnly !== null" @keydown="onKey">
      <LongTable v-slot="{ row }" label="Work" :headers="HEADERS" :rows="shown" :key-of="(row) => row.key">
        <WorkLine :row :is-first-of-machine="firsts.has(row)" />
      </LongTable>
    </fieldset>
    <NoPlan v-else-if="!progress.working?.orders.length" />
    <div v-else class="empty">
      <p>{{ progress.sought ? 'No job or item here has that in its code.' : NOTHING[progress.filter] }}</p>
      <button v-if="progress.rows.length" class="button" @click="showAll">Show all work</button>
    </div>
    <p v-if="app.readOnly?.holder" class="keys">
      To report here, ask {{ app.readOnly.holder.user }} to close the plant, or to choose More and then Let someone else
      edit.
    </p>
    <p v-else-if="shown.length" class="keys muted">
      Done and Scrap are totals so far. <kbd>↑</kbd> <kbd>↓</kbd> move, <kbd>S</kbd> starts, <kbd>F</kbd> finishes,
      <kbd>Delete</kbd> clears a time.
    </p>
  </section>
</template>

<style scoped src="./pane.css" />
<style scoped>
fieldset {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
  margin: 0;
  padding: 0;
  border: 0;
  opacity: 1;
}
.tools select,
.tools [type='search'] {
  width: 140px;
  min-width: 0;
}
fieldset :deep(.long-table) {
  scroll-padding-top: 34px;
}
fieldset :deep(th) {
  z-index: 2;
  padding-inline: 6px;
}
fieldset :deep(th:first-child) {
  padding-left: 12px;
}
fieldset :deep(th:is(:nth-child(7), :nth-child(10))) {
  text-align: center;
}
fieldset :deep(th:is(:nth-child(8), :nth-child(9))) {
  padding-right: 14px;
  text-align: right;
}
.keys {
  font-size: 11.5px;
}
kbd {
  padding: 0 4px;
  border: 1px solid var(--line-strong);
  border-radius: 3px;
  font: inherit;
}
</style>
