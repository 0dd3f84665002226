<script setup lang="ts">
import { useAppStore } from '../stores/app';
import { useNavigationStore } from '../stores/navigation';
import type { Name, Phrase } from './phrase';

const HINTS: Record<Name['kind'], string> = {
  order: 'Show this order',
  machine: 'Show this machine on the chart',
  item: 'Show the stock of this item',
  aid: 'Edit this aid',
  pin: 'Edit the pins of this job',
  downtime: 'Edit this downtime',
};

defineProps<{ phrase: Phrase }>();
const [app, navigation] = [useAppStore(), useNavigationStore()];

/** A work center is shown by its first machine. */
function machineOf(resource: string): string {
  const { machines } = app.plant!.tables;
  const found = machines.find((row) => row.machine === resource) ?? machines.find((row) => row.workCenter === resource);
  return found?.machine ?? resource;
}

function go(name: Name): void {
  const { aids, pins } = app.plant!.tables;
  if (name.kind === 'order') navigation.showOrder(name.text);
  else if (name.kind === 'machine') navigation.showMachine(machineOf(name.text));
  else if (name.kind === 'item') navigation.showStock(name.text);
  else if (name.kind === 'downtime') navigation.editRow('downtime', name.row);
  else if (name.kind === 'aid') navigation.editRow('aids', aids.map(({ aid }) => aid).indexOf(name.text));
  else navigation.editRow('pins', pins.map(({ job }) => job).indexOf(name.text));
}
</script>

<template>
  <span>
    <template v-for="(part, index) in phrase" :key="index">
      <template v-if="typeof part === 'string'">{{ part }}</template>
      <button v-else class="link" :title="HINTS[part.kind]" @click="go(part)">{{ part.text }}</button>
    </template>
  </span>
</template>
