<script setup lang="ts">
import { onClickOutside, useElementSize, useWindowSize } from '@vueuse/core';
import { computed, onMounted, shallowRef, useTemplateRef } from 'vue';
import type { Charted, Plan } from '../plan/plan-index';
import { useAppStore } from '../stores/app';
import { usePlanStore } from '../stores/plan';
import { useSteerStore } from '../stores/steer';
import { menuGroups, type DialogKind, type Entry } from './menu-entries';
import MoveDialog from './MoveDialog.vue';
import PeriodDialog from './PeriodDialog.vue';
import SplitDialog from './SplitDialog.vue';
import type { Subject } from './subject';

const { subject, plan } = defineProps<{ subject: Subject; plan: Plan<Charted> }>();
const emit = defineEmits<{ close: [] }>();
const [app, plans, steering] = [useAppStore(), usePlanStore(), useSteerStore()];
const dialog = shallowRef<DialogKind | null>(null);
const groups = computed(() => menuGroups(plan.plant, subject));

function choose(entry: Entry): void {
  if ('dialog' in entry) return void (dialog.value = entry.dialog);
  if ('action' in entry) void steering.steer(entry.action);
  else plans.selectedId = entry.explains;
  emit('close');
}

const menu = useTemplateRef('menu');
const [size, screen] = [useElementSize(menu, undefined, { box: 'border-box' }), useWindowSize()];
const place = computed(() => ({
  left: `${Math.min(subject.left, screen.width.value - size.width.value - 4)}px`,
  top: `${Math.min(subject.top, screen.height.value - size.height.value - 4)}px`,
}));

function focusNext(by: number): void {
  const items = [...menu.value!.querySelectorAll<HTMLElement>('button:enabled')];
  items.at((items.indexOf(document.activeElement as HTMLElement) + by) % items.length)?.focus();
}
onMounted(() => focusNext(1));
onClickOutside(menu, () => emit('close'));
</script>

<template>
  <div
    v-if="!dialog"
    ref="menu"
    class="floating"
    role="menu"
    aria-label="Steer the plan"
    :style="place"
    @keydown.esc.stop="emit('close')"
    @keydown.tab.prevent="emit('close')"
    @keydown.down.prevent="focusNext(1)"
    @keydown.up.prevent="focusNext(-1)"
    @contextmenu.prevent
  >
    <div v-for="{ title, entries } in groups" :key="title" class="menu" role="group" :aria-label="title">
      <p class="muted clipped" aria-hidden="true">{{ title }}</p>
      <button
        v-for="entry in entries"
        :key="entry.label"
        role="menuitem"
        :disabled="entry.isOff || (app.readOnly !== null && !('explains' in entry))"
        @click="choose(entry)"
      >
        {{ entry.label }}
      </button>
    </div>
  </div>
  <MoveDialog
    v-else-if="dialog === 'move'"
    :planned="subject.operation!"
    :origin="plan.plant.origin"
    @close="emit('close')"
  />
  <SplitDialog v-else-if="dialog === 'split'" :job="subject.operation!.job.job" @close="emit('close')" />
  <PeriodDialog
    v-else
    :kind="dialog"
    :machine="subject.machine!"
    :time="subject.time"
    :origin="plan.plant.origin"
    @close="emit('close')"
  />
</template>

<style scoped>
.floating {
  position: fixed;
  z-index: 4;
  max-width: 280px;
  min-width: 190px;
  padding: 4px;
}
p {
  padding: 4px 12px 2px;
  font-size: 11px;
}
.menu + .menu > p {
  margin-top: 4px;
  padding-top: 7px;
  border-top: 1px solid var(--line);
}
.menu > button {
  padding-block: 4px;
}
</style>
