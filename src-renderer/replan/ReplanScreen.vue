<script setup lang="ts">
import { CalendarClock, FileUp } from '@lucide/vue';
import { ref } from 'vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import PublishButton from '../plan/PublishButton.vue';
import { useAppStore } from '../stores/app';
import { useFilesStore } from '../stores/files';
import { useProgressStore } from '../stores/progress';
import { useReplanStore } from '../stores/replan';
import ChangeReport from './ChangeReport.vue';
import RollDialog from './RollDialog.vue';
import WorkList from './WorkList.vue';

const VIEWS = [
  { value: 'report' as const, label: 'Report progress' },
  { value: 'changes' as const, label: 'What changed' },
];
const [app, files, progress, replan] = [useAppStore(), useFilesStore(), useProgressStore(), useReplanStore()];
const isRolling = ref(false);
</script>

<template>
  <ScreenFrame>
    <template #actions>
      <SegmentedControl v-model="replan.view" label="View" :options="VIEWS" />
      <button
        class="button"
        title="A workbook or CSV file with Job, Step, and any of Started, Done, Scrap and Finished"
        :disabled="app.readOnly !== null"
        @click="files.chooseImport()"
      >
        <FileUp />Import progress…
      </button>
      <button class="button primary" :disabled="!progress.working || app.readOnly !== null" @click="isRolling = true">
        <CalendarClock />Move the plan start…
      </button>
      <PublishButton />
    </template>
    <WorkList v-if="replan.view === 'report'" />
    <ChangeReport v-else />
    <RollDialog v-if="isRolling" @close="isRolling = false" />
  </ScreenFrame>
</template>
