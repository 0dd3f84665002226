<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import ImportScreen from './import/ImportScreen.vue';
import SearchDialog from './search/SearchDialog.vue';
import BackupsDialog from './shell/BackupsDialog.vue';
import BusyCover from './shell/BusyCover.vue';
import { useCommands } from './shell/commands';
import DropZone from './shell/DropZone.vue';
import NavigationRail from './shell/NavigationRail.vue';
import NoticeToast from './shell/NoticeToast.vue';
import ReportDialog from './shell/ReportDialog.vue';
import { SCREENS } from './shell/screens';
import { useDarkTheme } from './shell/theme';
import { useUndoKeys } from './shell/undo-keys';
import { useKeptFocus } from './shell/use-kept-focus';
import WindowCover from './shell/WindowCover.vue';
import { useAppStore } from './stores/app';
import { useFilesStore } from './stores/files';
import { useHistoryStore } from './stores/history';
import { useLookupStore } from './stores/lookup';
import { useNavigationStore } from './stores/navigation';
import NewPlantDialog from './welcome/NewPlantDialog.vue';
import WelcomeScreen from './welcome/WelcomeScreen.vue';
import LiveOnlyScreen from './what-if/LiveOnlyScreen.vue';
import { LIVE_ONLY } from './what-if/wording';

const [app, files, history, navigation] = [useAppStore(), useFilesStore(), useHistoryStore(), useNavigationStore()];
const lookup = useLookupStore();
const screen = computed(() =>
  app.entered !== null && LIVE_ONLY[navigation.screen] ? LiveOnlyScreen : SCREENS[navigation.screen].component,
);
const isInert = computed(() => app.connection === 'lost' || files.busy !== null);
useKeptFocus(() => isInert.value);
useDarkTheme();
useCommands();
useUndoKeys();
watchEffect(() => (document.title = app.plant ? `${app.plant.name} – Drumline` : 'Drumline'));
</script>

<template>
  <div class="window" :inert="isInert">
    <ImportScreen v-if="app.importing" :state="app.importing" />
    <template v-else-if="app.plant">
      <NavigationRail />
      <component :is="screen" :key="app.place" />
      <SearchDialog v-if="lookup.isOpen" />
    </template>
    <WelcomeScreen v-else-if="app.connection !== 'connecting'" />
  </div>
  <WindowCover v-if="app.connection === 'lost'" role="alert" title="The connection to Drumline is lost">
    Your plant and its last plan are saved. This page keeps trying to reconnect. If Drumline was stopped, start it again
    and open the address that it prints.
  </WindowCover>
  <WindowCover v-else-if="app.connection === 'connecting'" role="status" title="Starting…" />
  <BusyCover v-else-if="files.busy" />
  <DropZone />
  <NoticeToast />
  <NewPlantDialog v-if="files.isNaming" />
  <BackupsDialog v-if="history.backups" :plants="history.backups" />
  <ReportDialog v-if="app.report" :report="app.report" />
</template>

<style scoped>
@media screen {
  .window {
    display: flex;
    min-width: 960px;
    height: 100vh;
    overflow: hidden;
  }
}
</style>
