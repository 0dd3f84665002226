<script setup lang="ts">
import { FileText, Printer } from '@lucide/vue';
import { computed } from 'vue';
import { listsBySheet } from '../../src-core/dispatch/dispatch-html';
import { startOf } from '../../src-core/plant/time';
import ExportButton from '../components/ExportButton.vue';
import NoPlan from '../components/NoPlan.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { counted, formatMoment } from '../format';
import { desktop } from '../service/desktop';
import { useAppStore } from '../stores/app';
import { useDispatchStore } from '../stores/dispatch';
import DispatchPreview from './DispatchPreview.vue';
import NoWork from './NoWork.vue';
import SheetList from './SheetList.vue';

const [app, dispatch] = [useAppStore(), useDispatchStore()];

const busySheets = computed(() => listsBySheet(dispatch.toPrint, dispatch.by).size);

const sources = computed(() => [
  { value: 'published' as const, label: 'Published' },
  { value: 'working' as const, label: 'Working plan', disabled: !app.schedule },
]);
</script>

<template>
  <ScreenFrame>
    <template #actions>
      <span v-if="app.search.running && dispatch.source === 'working'" class="warning clipped"
        >The plan is still improving, so these lists may change.</span
      >
      <SegmentedControl
        v-if="app.published"
        v-model="dispatch.chosenSource"
        label="Plan"
        :options="sources"
        :title="`Last published ${formatMoment(startOf(app.published.at))}`"
      />
      <span v-else-if="!app.search.running" class="muted clipped">This plan has not been published.</span>
      <ExportButton :grid="dispatch.grid" :title="dispatch.title" :disabled="!busySheets" />
      <button
        class="button"
        :title="desktop ? 'Save as PDF' : 'Choose Save as PDF in the print dialog'"
        :disabled="!busySheets"
        @click="dispatch.savePdf()"
      >
        <FileText />PDF
      </button>
      <button class="button primary" :disabled="!busySheets" @click="dispatch.print()">
        <Printer />Print {{ counted(busySheets, 'list') }}
      </button>
    </template>
    <p v-if="!dispatch.plan && dispatch.source === 'published'" class="empty">Reading the published plan…</p>
    <NoPlan v-else-if="!dispatch.plan?.plant.orders.length" />
    <template v-else>
      <SheetList />
      <DispatchPreview v-if="busySheets" :key="`${dispatch.by} ${dispatch.only}`" />
      <NoWork v-else />
    </template>
  </ScreenFrame>
</template>
