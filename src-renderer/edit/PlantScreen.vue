<script setup lang="ts">
import { watchEffect } from 'vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import { useNavigationStore } from '../stores/navigation';
import BomSection from './bom/BomSection.vue';
import CalendarSection from './calendars/CalendarSection.vue';
import ChangeoverSection from './changeovers/ChangeoverSection.vue';
import { useCodesStore } from './codes-store';
import DeleteDialog from './dialogs/DeleteDialog.vue';
import RenameDialog from './dialogs/RenameDialog.vue';
import UsesDialog from './dialogs/UsesDialog.vue';
import { useLinesStore } from './lines-store';
import MachineSection from './machines/MachineSection.vue';
import { usePlaceStore } from './place-store';
import PlanStart from './PlanStart.vue';
import RoutingSection from './routings/RoutingSection.vue';
import SectionList from './SectionList.vue';
import { CALENDAR_TABLES } from './sections';
import TableGrid from './TableGrid.vue';

const [navigation, place, held, codes] = [useNavigationStore(), usePlaceStore(), useLinesStore(), useCodesStore()];

watchEffect(() => {
  if (!navigation.wantedRow) return;
  const { table, index } = navigation.wantedRow;
  navigation.wantedRow = null;
  if (held.linesOf(table).length === 0) place.addTo(table);
  else place.show(table, index === undefined ? undefined : held.linesOf(table).find((line) => line.index === index));
});
</script>

<template>
  <ScreenFrame>
    <template #actions><PlanStart /></template>
    <SectionList />
    <MachineSection v-if="place.table === 'machines'" />
    <CalendarSection v-else-if="CALENDAR_TABLES.includes(place.table)" />
    <BomSection v-else-if="place.table === 'bom'" />
    <RoutingSection v-else-if="place.table === 'routings'" />
    <ChangeoverSection v-else-if="place.table === 'changeovers'" />
    <TableGrid v-else :key="place.table" :table="place.table" />
    <RenameDialog v-if="codes.renaming" v-bind="codes.renaming" @close="codes.renaming = null" />
    <UsesDialog v-if="codes.tracing" v-bind="codes.tracing" @close="codes.tracing = null" />
    <DeleteDialog v-if="codes.deleting" :deletion="codes.deleting" @close="codes.deleting = null" />
  </ScreenFrame>
</template>
