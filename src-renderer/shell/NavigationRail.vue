<script setup lang="ts">
import { Download, FolderOpen, Moon, Sun, X } from '@lucide/vue';
import icon from '../icon.svg?no-inline';
import { useFilesStore } from '../stores/files';
import { useNavigationStore } from '../stores/navigation';
import { SCREENS } from './screens';
import { useDarkTheme } from './theme';

const [files, navigation, dark] = [useFilesStore(), useNavigationStore(), useDarkTheme()];
</script>

<template>
  <nav class="screen-only" aria-label="Drumline">
    <img :src="icon" alt="" />
    <button
      v-for="(screen, id) in SCREENS"
      :key="id"
      :aria-current="navigation.screen === id ? 'page' : undefined"
      @click="navigation.screen = id"
    >
      <component :is="screen.icon" />{{ screen.title }}
    </button>
    <span class="spacer" />
    <button title="Open another plant" @click="files.choose('files')"><FolderOpen />Open</button>
    <button title="Export the plant as a workbook" @click="files.exportPlant()"><Download />Export</button>
    <button title="Close this plant. It is already saved." @click="files.close()"><X />Close</button>
    <button title="Change the theme" @click="dark = !dark">
      <component :is="dark ? Sun : Moon" />{{ dark ? 'Light' : 'Dark' }}
    </button>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 2px;
  width: 64px;
  padding: 0 4px 6px;
  border-right: 1px solid var(--line);
}
img {
  width: 24px;
  margin: 11px auto 14px;
}
button {
  display: grid;
  justify-items: center;
  gap: 3px;
  padding: 7px 0 5px;
  border-radius: 6px;
  color: var(--muted);
  font-size: 11px;
}
button:hover {
  background: var(--hover);
}
button[aria-current] {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}
.lucide {
  width: 18px;
  height: 18px;
  stroke-width: 1.75;
}
</style>
