<script setup lang="ts">
import { ChartGantt, PencilLine } from '@lucide/vue';
import { useAppStore } from '../stores/app';
import { useCyclesStore } from '../stores/cycles';
import { useNavigationStore } from '../stores/navigation';

const [app, navigation, store] = [useAppStore(), useNavigationStore(), useCyclesStore()];
</script>

<template>
  <button
    class="button"
    :title="
      store.hasPlannedWork
        ? 'Replace this machine’s inflow and counts with the work that the plan sends to it. Undo brings them back.'
        : 'The plan sends no work to this machine'
    "
    :disabled="!store.hasPlannedWork || app.readOnly !== null"
    @click="store.takeFromPlan()"
  >
    <ChartGantt />Take inflow from the plan
  </button>
  <button class="button" @click="navigation.editRow('inflow')"><PencilLine />Edit inflow</button>
</template>
