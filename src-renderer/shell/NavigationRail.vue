<script setup lang="ts">
import { Import, Redo2, Search, Undo2, X } from '@lucide/vue';
import { useTypingStore } from '../edit/typing-store';
import icon from '../icon.svg?no-inline';
import { useAppStore } from '../stores/app';
import { useFilesStore } from '../stores/files';
import { useLookupStore } from '../stores/lookup';
import { useNavigationStore } from '../stores/navigation';
import FileMenus from './FileMenus.vue';
import { SCREENS } from './screens';

const [app, files, typing, navigation] = [useAppStore(), useFilesStore(), useTypingStore(), useNavigationStore()];
const lookup = useLookupStore();
const DIRECTIONS = [
  { direction: 'undo', label: 'Undo', icon: Undo2 },
  { direction: 'redo', label: 'Redo', icon: Redo2 },
] as const;
const stepOf = (direction: 'undo' | 'redo'): string | null =>
  direction === 'undo' ? typing.undoLabel : app.history.redo;
</script>

<template>
  <nav class="screen-only" aria-label="Drumline">
    <img :src="icon" alt="" />
    <button
      v-for="(screen, id) in SCREENS"
      :key="id"
      class="rail-button"
      :aria-current="navigation.screen === id ? 'page' : undefined"
      @click="navigation.screen = id"
    >
      <component :is="screen.icon" />{{ screen.title }}
    </button>
    <button
      class="rail-button"
      title="Search for an order, job, item or machine (Ctrl+K)"
      @click="lookup.isOpen = true"
    >
      <Search />Search
    </button>
    <span class="spacer" />
    <div class="pair">
      <button
        v-for="{ direction, label, icon: arrow } in DIRECTIONS"
        :key="direction"
        class="rail-button"
        :aria-label="label"
        :title="stepOf(direction) ? `${label}: ${stepOf(direction)}` : `Nothing to ${direction}`"
        :disabled="!stepOf(direction) || app.readOnly !== null"
        @click="typing.travel(direction)"
      >
        <component :is="arrow" />
      </button>
    </div>
    <button
      class="rail-button"
      title="Update this plant from a workbook or CSV files"
      :disabled="app.readOnly !== null"
      @click="files.chooseImport()"
    >
      <Import />Import
    </button>
    <div class="pair files">
      <FileMenus />
      <button class="rail-button" title="Close this plant. It is already saved." @click="files.close()">
        <X />Close
      </button>
    </div>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 1px;
  width: 72px;
  padding: 0 2px 6px;
  overflow-y: auto;
  border-right: 1px solid var(--line);
  scrollbar-width: none;
}
img {
  width: 24px;
  margin: 11px auto 10px;
}
@media (max-height: 820px) {
  nav {
    padding-top: 4px;
  }
  img {
    display: none;
  }
}
.pair :deep(.rail-button) {
  min-height: 28px;
}
.pair {
  align-items: center;
  flex: none;
  display: grid;
  grid-template-columns: 1fr 1fr;
}
nav :deep(.rail-button) {
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 2px;
  min-height: 33px;
  line-height: 1.1;
  white-space: nowrap;
  border-radius: 6px;
  color: var(--muted);
  font-size: 11px;
}
/* On a low screen the buttons give up their padding, so that all stay in sight. */
nav > .rail-button {
  flex: 0 1 48px;
}
nav :deep(.rail-button:hover:enabled) {
  background: var(--hover);
}
nav .rail-button[aria-current]:enabled {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
  letter-spacing: -0.045em;
}
nav :deep(.rail-button .lucide) {
  width: 18px;
  height: 18px;
  stroke-width: 1.75;
}
/* Export keeps its name. More and Close share a line, by their icons. */
.files :deep(.rail-button:first-child) {
  grid-column: span 2;
  height: clamp(33px, 5vh, 48px);
}
.files :deep(.rail-button:not(:first-child)) {
  gap: 0;
  font-size: 0;
}
</style>
