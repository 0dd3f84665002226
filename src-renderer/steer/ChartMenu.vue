<script setup lang="ts">
import { onClickOutside, useElementSize, useWindowSize } from '@vueuse/core';
import { computed, onMounted, shallowRef, useTemplateRef } from 'vue';
import { hasBegun } from '../../src-core/progress/begun';
import type { Action } from '../../src-core/steering/action';
import { operationName } from '../../src-core/steering/pin-conflicts';
import type { Charted, Plan, PlannedOperation } from '../plan/plan-index';
import { useAppStore } from '../stores/app';
import { usePlanStore } from '../stores/plan';
import { useSteerStore } from '../stores/steer';
import { expediting } from './expediting';
import { markOf } from './marks';
import MoveDialog from './MoveDialog.vue';
import PeriodDialog from './PeriodDialog.vue';
import SplitDialog from './SplitDialog.vue';
import type { Subject } from './subject';

interface Entry {
  label: string;
  choose(): void;
  isOff?: boolean;
  /** It changes nothing, so a reader may choose it too. */
  onlyLooks?: boolean;
}

const { subject, plan } = defineProps<{ subject: Subject; plan: Plan<Charted> }>();
const emit = defineEmits<{ close: [] }>();
const [app, plans, steering] = [useAppStore(), usePlanStore(), useSteerStore()];
const dialog = shallowRef<'move' | 'split' | 'breakdown' | 'overtime' | null>(null);

function steer(action: Action): void {
  void steering.steer(action);
  emit('close');
}

function pinEntries(all: PlannedOperation[], what: string): Entry[] {
  const marked = (...marks: unknown[]): PlannedOperation['operation'][] =>
    all.map(({ operation }) => operation).filter((each) => marks.includes(markOf(plan.plant, each)));
  const [free, pinned] = [marked(null), marked('pinned', 'broken')];
  const entries = [
    { label: `Pin ${what}`, kind: 'pin', operations: free },
    { label: `Unpin ${what}`, kind: 'unpin', operations: pinned },
  ] as const;
  return entries.flatMap(({ label, kind, operations }) =>
    operations.length > 0 ? { label, choose: () => steer({ kind, operations }) } : [],
  );
}

function operationEntries(planned: PlannedOperation): Entry[] {
  const { operation, job } = planned;
  const hasJobBegun = plan.plant.issued.get(operation.job)?.state === 'begun';
  return [
    {
      label: 'Move to…',
      choose: () => (dialog.value = 'move'),
      isOff: hasBegun(plan.plant, operation.job, operation.step),
    },
    ...pinEntries([planned], 'this operation'),
    ...(job.operations.length > 1 ? pinEntries(job.operations, 'the whole job') : []),
    { label: 'Split the job…', choose: () => (dialog.value = 'split'), isOff: hasJobBegun },
  ];
}

const groups = computed(() => {
  const { operation, order, machine } = subject;
  const found: { title: string; entries: Entry[] }[] = [];
  if (operation) found.push({ title: operationName(operation.operation), entries: operationEntries(operation) });
  if (order) {
    const explain = (): void => {
      plans.selectedId = order.order.id;
      emit('close');
    };
    const entries = [
      { label: order.lateBy > 0 ? 'Why is it late?' : 'Where does its time go?', choose: explain, onlyLooks: true },
      { label: 'Expedite', choose: () => steer(expediting(plan.plant, order.order)) },
    ];
    found.push({ title: `Order ${order.order.id}`, entries });
  }
  if (machine) {
    const entries = [
      { label: 'Enter a breakdown…', choose: () => (dialog.value = 'breakdown') },
      { label: 'Add overtime…', choose: () => (dialog.value = 'overtime') },
    ];
    found.push({ title: machine.id, entries });
  }
  return found;
});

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
    class="floating menu"
    role="menu"
    :style="place"
    @keydown.esc.stop="emit('close')"
    @keydown.tab.prevent="emit('close')"
    @keydown.down.prevent="focusNext(1)"
    @keydown.up.prevent="focusNext(-1)"
    @contextmenu.prevent
  >
    <template v-for="{ title, entries } in groups" :key="title">
      <p class="muted clipped">{{ title }}</p>
      <button
        v-for="{ label, choose, isOff, onlyLooks } in entries"
        :key="label"
        role="menuitem"
        :disabled="isOff || (!onlyLooks && app.readOnly !== null)"
        @click="choose"
      >
        {{ label }}
      </button>
    </template>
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
.menu {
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
button + p {
  margin-top: 4px;
  padding-top: 7px;
  border-top: 1px solid var(--line);
}
.menu > button {
  padding-block: 4px;
}
</style>
