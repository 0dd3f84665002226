<script setup lang="ts">
import { Keyboard } from '@lucide/vue';
import { useAppStore } from '../stores/app';
import { useSteerStore } from '../stores/steer';
import { useWhyStore } from '../stores/why';
import type { Grouping } from './rows';

defineProps<{ grouping: Grouping }>();
const [app, steering, why] = [useAppStore(), useSteerStore(), useWhyStore()];

const CONTROLS = [
  ['Wheel, + and −', 'Zoom'],
  ['0', 'Fit the whole plan'],
  ['Drag a bar', 'Move it to another time or machine, and pin it there'],
  ['Right-click, Enter', 'Pin, split, expedite, or enter a breakdown or overtime'],
  ['Drag beside the bars or with Shift, arrow keys', 'Pan'],
  ['Shift + wheel, wheel on the names', 'Scroll the rows'],
  ['Click', 'Light an order’s chain, and see why it takes that long'],
  ['N and P', 'Next and previous operation of that order, or of all in sight'],
  ['Esc', 'Show all orders again'],
];
</script>

<template>
  <footer class="muted">
    <div class="keys">
      <span><i class="run" />Run</span>
      <span><i class="setup" />Setup</span>
      <span><i class="late" />{{ why.chain ? 'Late' : 'Work for a late order' }}</span>
      <span><i class="closed" />{{ grouping === 'machine' || why.chain ? 'Closed' : 'Usual closed time' }}</span>
      <span v-if="app.plant?.tables.pins.length"><i class="pinned" />Pinned</span>
      <span v-if="steering.conflicts.length"><i class="broken" aria-hidden="true">!</i>Pin not kept</span>
      <span v-if="app.plant?.tables.progress.length"><i class="running" />Running</span>
      <template v-if="why.chain">
        <span><i class="decisive" />Deciding chain</span>
        <span><i class="waiting" />Waits</span>
        <span><i class="run rival" />In its way</span>
      </template>
      <template v-if="grouping === 'order'">
        <span><i class="due" />Due</span>
        <span><i class="overdue" />Time late</span>
      </template>
    </div>
    <button popovertarget="chart-controls"><Keyboard />Mouse and keys</button>
    <div id="chart-controls" popover class="floating">
      <dl>
        <template v-for="[control, effect] in CONTROLS" :key="control">
          <dt class="muted">{{ control }}</dt>
          <dd>{{ effect }}</dd>
        </template>
      </dl>
    </div>
  </footer>
</template>

<style scoped>
footer {
  display: flex;
  flex: none;
  gap: 16px;
  height: 28px;
  padding: 0 12px;
  border-top: 1px solid var(--line);
  font-size: 11.5px;
  white-space: nowrap;
}
.keys {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: 0 14px;
  overflow: hidden;
  line-height: 27px;
}
span,
button {
  display: flex;
  align-items: center;
  gap: 6px;
}
i {
  width: 18px;
  height: 12px;
}
.run {
  background: var(--work);
}
.setup {
  height: 6px;
  background: var(--setup);
}
.late {
  border-bottom: 2px solid var(--bad);
  background: repeating-linear-gradient(135deg, var(--late) 0 3px, var(--late-stripe) 3px 4.2px);
}
.closed {
  border: 1px solid var(--line);
  background: var(--closed);
}
.pinned {
  width: 7px;
  background:
    radial-gradient(circle at 50% 3.5px, var(--text) 3.5px, transparent 0),
    linear-gradient(var(--text) 0 0) center / 1.5px 100% no-repeat;
}
.broken {
  width: 12px;
  border-radius: 50%;
  background: var(--bad);
  color: var(--surface);
  font: 700 9px/12px var(--font);
  text-align: center;
}
.running {
  width: 8px;
  height: 9px;
  background: var(--good);
  clip-path: polygon(0 0, 100% 50%, 0 100%);
}
.decisive {
  border: 2px solid var(--text);
}
.waiting {
  border-bottom: 2px dotted var(--warning);
  background: var(--waiting);
}
.rival {
  border: 1px solid var(--warning);
}
.due {
  width: 7px;
  height: 7px;
  background: var(--text);
  rotate: 45deg;
}
.overdue {
  height: 3px;
  background: var(--bad);
}
[popover] {
  position-area: top span-left;
}
dl {
  display: grid;
  grid-template-columns: auto auto;
  gap: 4px 16px;
  font-size: 12px;
}
</style>
