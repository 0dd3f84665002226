<script setup lang="ts">
import { Info } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { ImportState } from '../../src-main/service/api';
import ConfirmDialog from '../components/ConfirmDialog.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { counted } from '../format';
import { useAppStore } from '../stores/app';
import { useImportStore } from '../stores/import';
import { useWhatIfStore } from '../stores/what-ifs';
import ChangesPage from './ChangesPage.vue';
import FindingsPage from './FindingsPage.vue';
import ImportContents from './ImportContents.vue';
import SheetPage from './SheetPage.vue';

const { state } = defineProps<{ state: ImportState }>();
const [app, imports, whatIfs] = [useAppStore(), useImportStore(), useWhatIfStore()];

const isLeaving = ref(false);
const hasChoices = computed(() => Object.keys(imports.choices.sheets ?? {}).length > 0);
const sheet = computed(() => state.draft.sheets.find(({ id }) => id === imports.page));
const into = computed({ get: () => imports.request.into, set: imports.setTarget });
const targets = computed(() => [
  {
    value: 'open' as const,
    label: whatIfs.entered ? `Into the what-if “${whatIfs.entered.name}”` : `Into ${app.plant?.name}`,
  },
  { value: 'new' as const, label: 'As a new plant' },
]);
const namesake = computed(() => into.value === 'new' && state.namesake?.path !== app.plant?.path && state.namesake);
</script>

<template>
  <main>
    <header class="screen-header">
      <div class="title">
        <h1>Import</h1>
        <p class="clipped muted" :title="state.files.join('\n')">{{ state.files.join(', ') }}</p>
      </div>
      <span class="spacer" />
      <SegmentedControl v-if="app.plant && !app.readOnly" v-model="into" label="Where to" :options="targets" />
      <label v-if="into === 'new'" class="labelled"
        >Name <input v-model="imports.name" class="field" maxlength="60"
      /></label>
      <span v-if="state.draft.problemCount" class="bad"
        >{{ counted(state.draft.problemCount, 'problem') }} to fix first</span
      >
      <button class="button" @click="hasChoices ? (isLeaving = true) : imports.cancel()">Cancel</button>
      <button
        class="button primary"
        :disabled="state.draft.problemCount > 0 || imports.pending > 0"
        @click="imports.apply()"
      >
        {{ into === 'new' ? 'Create plant' : 'Apply import' }}
      </button>
      <progress v-if="imports.pending" aria-label="Checking" />
    </header>
    <div class="body">
      <ImportContents :draft="state.draft" />
      <div class="page" :aria-busy="imports.pending > 0">
        <p v-if="namesake" class="banner">
          <Info />You already have a plant called {{ namesake.name }}. Updating it keeps its plans and history.
          <button class="button" @click="imports.updateNamesake(namesake.path)">Update that plant</button>
        </p>
        <SheetPage v-if="sheet" :key="sheet.id" :sheet />
        <FindingsPage
          v-else-if="imports.page === 'problems' || imports.page === 'warnings'"
          :key="imports.page"
          :kind="imports.page"
          :draft="state.draft"
        />
        <ChangesPage v-else :draft="state.draft" :is-new="state.into === 'new'" />
      </div>
    </div>
    <ConfirmDialog
      v-if="isLeaving"
      title="Cancel this import?"
      about="The columns that you have mapped and the values that you have typed are not kept."
      action="Cancel it"
      @confirm="imports.cancel()"
      @close="isLeaving = false"
    />
  </main>
</template>

<style scoped>
main,
.page {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  background: var(--surface);
}
header {
  position: relative;
  white-space: nowrap;
}
header progress {
  position: absolute;
  inset: auto 0 -4px;
  width: 100%;
  height: 7px;
}
.body {
  display: flex;
  flex: 1;
  min-height: 0;
}
.page {
  gap: 12px;
  padding: 16px 20px;
}
.page :deep(.heading) {
  display: flex;
  align-items: start;
  gap: 12px;
}
.page :deep(.heading > div:first-child) {
  flex: 1;
}
.page :deep(h2) {
  font-size: 15px;
  font-weight: 600;
}
</style>
