<script setup lang="ts">
import { PencilLine, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { planStart } from '../../src-core/plant/build-plant';
import { useLinesStore } from '../edit/lines-store';
import { counted, formatClock, formatFullDay } from '../format';
import PlantBanner from '../shell/PlantBanner.vue';
import { useAppStore } from '../stores/app';
import { useNavigationStore } from '../stores/navigation';
import WhatIfBanner from '../what-if/WhatIfBanner.vue';

const [app, held, navigation] = [useAppStore(), useLinesStore(), useNavigationStore()];
/** The table of each draft that has a problem. */
const refused = computed(() =>
  [...held.drafts].flatMap(([table, lines]) => lines.flatMap((line) => (line.problems ? table : []))),
);
const origin = computed(() => planStart(app.plant!.tables, app.plant!.today));

function showWarnings(): void {
  const advice = 'The plant was imported all the same. Check that this is what you meant.';
  app.report = { title: 'Warnings from the import', advice, problems: app.plant?.warnings ?? [] };
}
</script>

<template>
  <main tabindex="-1">
    <header v-if="app.plant" class="screen-header screen-only">
      <div class="title">
        <h1 class="clipped" :title="app.plant.path">{{ app.plant.name }}</h1>
        <p class="clipped muted">From {{ formatFullDay(origin) }}, {{ formatClock(origin) }}</p>
      </div>
      <button
        v-if="app.plant.warnings.length"
        class="button quiet warning"
        title="Warnings from the import"
        @click="showWarnings"
      >
        <TriangleAlert /><span class="count">{{ counted(app.plant.warnings.length, 'warning') }}</span>
      </button>
      <button
        v-if="refused.length > 0 && navigation.screen !== 'plant'"
        class="button quiet warning"
        title="The plan does without what is not saved"
        @click="navigation.editRow(refused[0])"
      >
        <PencilLine /><span class="count">{{ counted(refused.length, 'row') }} not saved</span>
      </button>
      <span class="spacer" />
      <slot name="actions" />
    </header>
    <WhatIfBanner />
    <PlantBanner />
    <div class="body"><slot /></div>
  </main>
</template>

<style scoped>
@media (max-width: 1180px) {
  .count {
    position: absolute;
    opacity: 0;
    pointer-events: none;
  }
}
@media screen {
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    outline: none;
    background: var(--surface);
  }
  .body {
    display: flex;
    flex: 1;
    min-height: 0;
  }
}
</style>
