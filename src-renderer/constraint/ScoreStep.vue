<script setup lang="ts">
import { computed } from 'vue';
import type { Analysis } from '../../src-core/dbr/analysis';
import { startOf } from '../../src-core/plant/time';
import LongTable from '../components/LongTable.vue';
import { counted, formatDay, formatRounded } from '../format';
import { useAppStore } from '../stores/app';
import { useNavigationStore } from '../stores/navigation';

const DAYS_SHOWN = 10;
/** A day late on every operation gives 20, and a day early 80. */
const POOR = 80;

const { analysis } = defineProps<{ analysis: Analysis }>();
const [app, navigation] = [useAppStore(), useNavigationStore()];
const days = computed(() => [...new Set(analysis.scores.map(({ day }) => day))].slice(-DAYS_SHOWN));
const rows = computed(() =>
  [...Map.groupBy(analysis.scores, ({ resource }) => resource)].map(([resource, own]) => ({
    resource,
    scores: days.value.map((day) => own.find((score) => score.day === day)),
  })),
);
const headers = computed(() => ['Work center', ...days.value.map((day) => formatDay(startOf(day)))]);
</script>

<template>
  <p v-if="app.entered !== null" class="empty">
    Scores come from the live plant’s reports. Go back to the live plant to see them.
  </p>
  <div v-else-if="rows.length === 0" class="empty">
    <p>
      {{
        app.published
          ? 'Nothing in the published plan has been reported as finished yet.'
          : 'Publish a plan and report its progress to get scores.'
      }}
    </p>
    <button class="button" @click="navigation.screen = app.published ? 'replan' : 'plan'">
      {{ app.published ? 'Report progress' : 'Go to the plan' }}
    </button>
  </div>
  <template v-else>
    <LongTable v-slot="{ row }" label="Scores" :headers :rows>
      <tr>
        <td>{{ row.resource }}</td>
        <td v-for="(day, at) in row.scores" :key="at">
          <template v-if="day">
            <strong :class="{ bad: day.score < POOR }">{{ formatRounded(day.score) }}</strong><span
              v-if="day.score < POOR"
              class="bad"
            >
              poor</span
            >
            <span class="muted"> · {{ counted(day.operations, 'operation') }}</span>
          </template>
        </td>
      </tr>
    </LongTable>
    <p class="muted">
      100 is every operation ending just as planned. A working day late costs 80 points and a day early 20, and work on
      products with a higher margin counts for more.
    </p>
  </template>
</template>
