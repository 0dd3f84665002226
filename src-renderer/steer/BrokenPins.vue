<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { ref } from 'vue';
import { operationName, type PinConflict } from '../../src-core/steering/pin-conflicts';
import LongTable from '../components/LongTable.vue';
import ModalDialog from '../components/ModalDialog.vue';
import { counted, formatMoment } from '../format';
import { useAppStore } from '../stores/app';
import { useSteerStore } from '../stores/steer';

const { origin } = defineProps<{ origin: number }>();
const [app, steering, isOpen] = [useAppStore(), useSteerStore(), ref(false)];
const placeOf = ({ machine, start }: { machine: string; start: number }): string =>
  `${machine}, ${formatMoment(origin + start)}`;

const elsewhere = ({ pin, operation }: PinConflict): string =>
  operation?.machine === pin.machine ? '' : ` on ${operation?.machine}`;

function settle(kind: 'pin' | 'unpin', conflicts: PinConflict[]): void {
  isOpen.value &&= conflicts.length < steering.conflicts.length;
  void steering.steer({ kind, operations: conflicts.map(({ pin: { job, step } }) => ({ job, step })) });
}
</script>

<template>
  <div v-if="steering.conflicts.length" class="banner" role="alert" aria-label="Broken pins">
    <TriangleAlert /><strong>{{ counted(steering.conflicts.length, 'pin') }} cannot be kept.</strong>
    <span class="clipped">{{ operationName(steering.conflicts[0].pin) }}: {{ steering.conflicts[0].cause }}</span>
    <span class="spacer" />
    <button class="button" @click="isOpen = true">Review</button>
    <ModalDialog
      v-if="isOpen"
      title="Pins that cannot be kept"
      about="Each stays in force, and its operation runs as soon after it as it can."
      @close="isOpen = false"
    >
      <LongTable label="Pins" :headers="['Operation', 'Pinned to', 'Why not', '']" :rows="steering.conflicts">
        <template #default="{ row }">
          <tr>
            <td>{{ operationName(row.pin) }}</td>
            <td>
              {{ placeOf(row.pin) }}
              <p v-if="row.operation" class="muted">
                Runs {{ formatMoment(origin + row.operation.start) }}{{ elsewhere(row) }}
              </p>
            </td>
            <td class="wide">{{ row.cause }}</td>
            <td>
              <button class="link" :disabled="app.readOnly !== null" @click="settle('unpin', [row])">Unpin</button>
            </td>
          </tr>
        </template>
      </LongTable>
      <template #actions>
        <button class="button" :disabled="app.readOnly !== null" @click="settle('pin', steering.conflicts)">
          Pin them where they run
        </button>
        <button class="button" :disabled="app.readOnly !== null" @click="settle('unpin', steering.conflicts)">
          Unpin them
        </button>
        <button class="button primary" @click="isOpen = false">Leave them</button>
      </template>
    </ModalDialog>
  </div>
</template>
