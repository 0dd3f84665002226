<script setup lang="ts">
import { Lock, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { describeProblem } from '../../src-core/plant/problems';
import { startOf } from '../../src-core/plant/time';
import type { ReadOnly } from '../../src-main/service/api';
import { formatMoment } from '../format';
import { useAppStore } from '../stores/app';
import { useFilesStore } from '../stores/files';

const CAUSES: Record<ReadOnly['cause'], string> = {
  shared: 'Nobody is editing this plant now.',
  protected: 'This file or its folder may not be written. Allow writing, or work on a copy.',
  backup: 'This is a backup.',
  unsaveable: '',
  gone: 'The file has been moved or deleted, or its folder is out of reach. Put it back, or work on a copy.',
};

const [app, files] = [useAppStore(), useFilesStore()];
const reason = computed(() => {
  const { holder, cause, message } = app.readOnly!;
  if (!holder) return message ?? CAUSES[cause];
  const since = holder.since && ` since ${formatMoment(startOf(holder.since))}`;
  return `${holder.user} on ${holder.computer} has had this plant open${since}. What they save appears here.`;
});
const unreadable = computed(() => app.readProblem && describeProblem(app.readProblem));
</script>

<template>
  <div v-if="unreadable" class="banner screen-only" role="status" aria-label="Unreadable file">
    <TriangleAlert /><strong>The file cannot be read now; this is the plant as last read.</strong>
    <span class="clipped" :title="unreadable">{{ unreadable }}</span>
  </div>
  <div v-if="app.readOnly" class="banner screen-only" role="status" aria-label="Read-only">
    <Lock /><strong>Read-only.</strong><span class="clipped" :title="reason">{{ reason }}</span>
    <template v-if="!app.readOnly.holder">
      <button v-if="app.readOnly.cause === 'shared'" class="button" @click="files.setEditing(true)">Edit</button>
      <template v-else>
        <button
          v-if="['protected', 'unsaveable'].includes(app.readOnly.cause)"
          class="button"
          @click="files.setEditing(true)"
        >
          Try again
        </button>
        <button class="button" @click="files.workOnCopy()">Work on a copy</button>
      </template>
    </template>
  </div>
  <div v-else-if="app.backupProblem" class="banner screen-only" role="status">
    <TriangleAlert /><span class="clipped" :title="app.backupProblem.message">{{ app.backupProblem.message }}</span>
  </div>
</template>

<style scoped>
.banner {
  flex: none;
  min-height: 34px;
  padding: 2px 14px;
  border-width: 0 0 1px;
  border-radius: 0;
}
</style>
