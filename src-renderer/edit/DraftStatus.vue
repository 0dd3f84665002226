<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Line } from '../../src-core/editing/lines';
import type { TableName } from '../../src-core/plant/tables';
import ConfirmDialog from '../components/ConfirmDialog.vue';
import { counted } from '../format';
import { useAppStore } from '../stores/app';
import { useLinesStore } from './lines-store';
import { useTypingStore } from './typing-store';

const { table } = defineProps<{ table: TableName }>();
const emit = defineEmits<{ show: [line: Line] }>();
const [app, held, typing] = [useAppStore(), useLinesStore(), useTypingStore()];
const refused = computed(() => held.drafts.get(table)?.filter((line) => line.problems) ?? []);
const isAsking = ref(false);
let turn = 0;

function discard(): void {
  isAsking.value = false;
  typing.discardAll(table);
}
</script>

<template>
  <p class="status" role="status" aria-label="Saving">
    <template v-if="refused.length">
      <strong class="warning">{{ counted(refused.length, 'row') }} not saved</strong>
      <button class="link" @click="emit('show', refused[turn++ % refused.length])">Show</button>
      <button class="link" @click="typing.retry()">Try again</button>
      <button class="link" @click="isAsking = true">Discard…</button>
    </template>
    <template v-else>{{ app.readOnly ? 'Read-only' : held.drafts.has(table) ? 'Saving…' : 'All saved' }}</template>
  </p>
  <ConfirmDialog
    v-if="isAsking"
    :title="`Discard what is typed in ${counted(refused.length, 'row')}?`"
    about="It was never saved, so Undo cannot bring it back."
    action="Discard"
    @confirm="discard"
    @close="isAsking = false"
  />
</template>

<style scoped>
.status {
  display: flex;
  flex: none;
  gap: 12px;
}
</style>
