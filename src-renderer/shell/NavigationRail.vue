<script setup lang="ts">
import { Import, Redo2, Search, Undo2, X } from '@lucide/vue';
import { nextTick } from 'vue';
import { useTypingStore } from '../edit/typing-store';
import icon from '../icon.svg?no-inline';
import { useAppStore } from '../stores/app';
import { useFilesStore } from '../stores/files';
import { useLookupStore } from '../stores/lookup';
import { useNavigationStore, type ScreenId } from '../stores/navigation';
import ExportMenu from './ExportMenu.vue';
import MoreMenu from './MoreMenu.vue';
import RailButton from './RailButton.vue';
import { SCREENS } from './screens';

const DIRECTIONS = [
  { direction: 'undo', label: 'Undo', icon: Undo2 },
  { direction: 'redo', label: 'Redo', icon: Redo2 },
] as const;

const [app, files, typing, navigation] = [useAppStore(), useFilesStore(), useTypingStore(), useNavigationStore()];
const lookup = useLookupStore();
const stepOf = (direction: 'undo' | 'redo'): string | null =>
  direction === 'undo' ? typing.undoLabel : app.history.redo;

/** Whoever picks a screen by keyboard goes on in it, and need not tab through the rest of the rail. */
async function show(screen: ScreenId, { detail: clicks }: MouseEvent): Promise<void> {
  navigation.screen = screen;
  if (clicks > 0) return;
  await nextTick();
  if (document.activeElement?.closest('nav')) document.querySelector('main')?.focus();
}
</script>

<template>
  <nav class="screen-only" aria-label="Drumline">
    <img :src="icon" alt="" />
    <div class="screens" role="group" aria-label="Screens">
      <RailButton
        v-for="(screen, id) in SCREENS"
        :key="id"
        :icon="screen.icon"
        :label="screen.title"
        :aria-current="navigation.screen === id ? 'page' : undefined"
        @click="show(id, $event)"
      />
    </div>
    <span class="spacer" />
    <hr />
    <RailButton
      :icon="Search"
      label="Search"
      title="Search for an order, job, item or machine (Ctrl+K)"
      @click="lookup.isOpen = true"
    />
    <div class="pair">
      <RailButton
        v-for="{ direction, label, icon: arrow } in DIRECTIONS"
        :key="direction"
        compact
        :icon="arrow"
        :label
        :title="stepOf(direction) ? `${label}: ${stepOf(direction)}` : `Nothing to ${direction}`"
        :disabled="!stepOf(direction) || app.readOnly !== null"
        @click="typing.travel(direction)"
      />
    </div>
    <RailButton
      :icon="Import"
      label="Import"
      title="Update this plant from a workbook or CSV files"
      :disabled="app.readOnly !== null"
      @click="files.chooseImport()"
    />
    <ExportMenu />
    <div class="pair">
      <MoreMenu />
      <RailButton
        compact
        :icon="X"
        label="Close"
        title="Close this plant. It is already saved."
        @click="files.close()"
      />
    </div>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: none;
  flex-direction: column;
  width: 82px;
  padding: 3px 1px;
  overflow: hidden auto;
  border-right: 1px solid var(--line);
}
img {
  width: 24px;
  margin: 8px auto 10px;
}
@media (max-height: 860px) {
  img {
    display: none;
  }
}
.screens {
  display: contents;
}
hr {
  margin: 2px 8px;
  border: 0;
  border-top: 1px solid var(--line);
}
.pair {
  display: grid;
  flex: none;
  grid-template-columns: 1fr 1fr;
}
nav :deep([popover]) {
  margin: 0 8px;
  position-area: right span-top;
}
</style>
