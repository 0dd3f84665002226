<script setup lang="ts">
import { Ellipsis } from '@lucide/vue';
import { useAppStore } from '../stores/app';
import { useFilesStore } from '../stores/files';
import { useHistoryStore } from '../stores/history';
import RailButton from './RailButton.vue';
import { useDarkTheme } from './theme';

const [app, files, history, dark] = [useAppStore(), useFilesStore(), useHistoryStore(), useDarkTheme()];
</script>

<template>
  <RailButton compact :icon="Ellipsis" label="More" title="More" popovertarget="more-menu" />
  <div id="more-menu" popover class="floating menu">
    <button popovertarget="more-menu" @click="files.choose('files')">Open another plant…</button>
    <button popovertarget="more-menu" @click="history.showBackups()">Backups…</button>
    <button v-if="!app.readOnly" popovertarget="more-menu" @click="files.setEditing(false)">
      Let someone else edit
    </button>
    <button popovertarget="more-menu" @click="dark = !dark">{{ dark ? 'Light' : 'Dark' }} theme</button>
  </div>
</template>
