<script setup lang="ts">
import { useStyleTag } from '@vueuse/core';
import { startOf, wallClock } from '../../src-core/plant/time';
import { formatClock, formatFullDay } from '../format';
import { useAppStore } from '../stores/app';
import { changeLines } from './change-words';
import ChangeList from './ChangeList.vue';
import type { Side } from './side';
import { VIEWS } from './views';

const { sides } = defineProps<{ sides: Side[] }>();
const app = useAppStore();
const moment = (seconds: number): string => `${formatFullDay(seconds)}, ${formatClock(seconds)}`;
const compared = app.whatIfs.filter((whatIf) => sides.some(({ id }) => id === whatIf.id));
useStyleTag(`@page { margin: 12mm; size: ${sides.length > 3 ? 'landscape' : 'auto'}; }`);
</script>

<template>
  <article>
    <h1>{{ app.plant!.name }}: what-ifs compared</h1>
    <p class="muted">
      Planned from {{ moment(sides[0].plant.origin) }}. Printed {{ moment(startOf(wallClock())) }}. Differences are from
      “{{ sides[0].name }}”.
    </p>
    <div class="changes">
      <section v-for="{ id, name, changes } in compared" :key="id">
        <h2>{{ name }}</h2>
        <ChangeList :lines="changeLines(app.plant!.tables, changes, app.plant!.today)" :may-drop="false" />
      </section>
    </div>
    <section v-for="view in VIEWS.filter(({ prints }) => prints)" :key="view.id">
      <h2>{{ view.label }}</h2>
      <component :is="view.component" :sides is-printed />
    </section>
  </article>
</template>

<style scoped>
/* Paper is white, whatever the theme. */
article {
  --text: #000;
  --muted: #555;
  --line: #ccc;
  --line-strong: #888;
  --ground: #f4f5f7;
  --surface: #fff;
  --good: #1a7546;
  --bad: #b93a22;
  --warning: #8c5c00;
  --work-lit: #6fa0e6;
  --setup: #6a7485;
  color: var(--text);
  font-size: 9pt;
  print-color-adjust: exact;
}
h1 {
  font-size: 15pt;
}
h2 {
  margin: 5mm 0 1mm;
  font-size: 11pt;
  break-after: avoid;
}
.changes {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(55mm, 1fr));
  column-gap: 6mm;
}
@media screen {
  article {
    display: none;
  }
}
</style>
