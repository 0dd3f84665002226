<script setup lang="ts">
import { useResizeObserver } from '@vueuse/core';
import { useTemplateRef } from 'vue';
import { BOTTLENECK_SHARE } from '../../src-core/insight/bottlenecks';
import { formatPercent } from '../format';
import type { Plan } from '../plan/plan-index';
import LoadBar from './LoadBar.vue';
import LoadDetails from './LoadDetails.vue';
import LoadTable from './LoadTable.vue';
import type { LoadPages } from './use-load-pages';

const LEGEND = {
  Run: { run: 1, setup: 0, open: 1 },
  Setup: { run: 0, setup: 1, open: 1 },
  'Open and free': { run: 0, setup: 0, open: 1 },
};

const { pages } = defineProps<{ plan: Plan; pages: LoadPages }>();
useResizeObserver(useTemplateRef('main'), ([{ contentRect }]) => pages.resize(contentRect.width));
</script>

<template>
  <div ref="main" class="main">
    <LoadTable :key="pages.grouping()" :pages />
    <footer class="muted">
      <span v-for="(load, name) in LEGEND" :key="name"><LoadBar class="sample" :load />{{ name }}</span>
      <span
        ><strong class="full">{{ formatPercent(BOTTLENECK_SHARE) }}</strong
        >or more of the open time</span
      >
    </footer>
  </div>
  <aside aria-label="Work in the period">
    <LoadDetails
      v-if="pages.resource && pages.column >= 0"
      :plan
      :resource="pages.resource"
      :period="pages.periods[pages.column]"
    />
    <p v-else class="empty">Choose a cell, by a click or the arrow keys, to see its work.</p>
  </aside>
</template>

<style scoped>
.main,
aside {
  display: flex;
  flex-direction: column;
  min-width: 0;
}
.main {
  flex: 1;
}
aside {
  flex: none;
  width: 280px;
  border-left: 1px solid var(--line);
}
footer,
footer > span {
  display: flex;
  align-items: center;
  gap: 6px;
  white-space: nowrap;
}
footer {
  gap: 16px;
  padding: 6px 14px;
  border-top: 1px solid var(--line);
  font-size: 11.5px;
}
.sample {
  width: 18px;
}
.full {
  padding: 0 4px;
  background: var(--warning-soft);
  color: var(--text);
}
</style>
