<script setup lang="ts">
import { Download, Factory, FileClock, FilePlus, FileSpreadsheet, FolderOpen, History } from '@lucide/vue';
import icon from '../icon.svg?no-inline';
import { useAppStore } from '../stores/app';
import { useFilesStore } from '../stores/files';
import { useHistoryStore } from '../stores/history';
import PlantLink from './PlantLink.vue';

const [app, files, history] = [useAppStore(), useFilesStore(), useHistoryStore()];
</script>

<template>
  <main>
    <div class="welcome">
      <header>
        <img :src="icon" alt="" />
        <div>
          <h1>Drumline</h1>
          <p class="muted">From your orders to a plan for every machine.</p>
        </div>
      </header>
      <section class="open">
        <FileSpreadsheet />
        <h2>Open your plant</h2>
        <p class="muted">
          An Excel or frePPLe workbook, CSV files or a .plant file.<br />You can also drop them anywhere on this window.
        </p>
        <div class="buttons">
          <button class="button primary" @click="files.choose('files')">Open files…</button>
          <button class="button" @click="files.choose('folder')"><FolderOpen />Open a folder…</button>
        </div>
      </section>
      <section>
        <h2>Try a sample, or start your own</h2>
        <PlantLink
          v-for="sample in app.samples"
          :key="sample.id"
          :icon="Factory"
          :name="sample.name"
          @click="files.openSample(sample.id)"
        >
          {{ sample.about }}
        </PlantLink>
        <PlantLink :icon="FilePlus" name="New plant" @click="files.isNaming = true">
          Start from nothing, and type or paste your machines, items and orders.
        </PlantLink>
        <PlantLink :icon="Download" name="Download the template" @click="files.saveTemplate()">
          A blank workbook for your own plant, with help on each column.
        </PlantLink>
        <PlantLink :icon="History" name="Backups" @click="history.showBackups()">
          Get back a plant that is lost or damaged, or as it was on an earlier day.
        </PlantLink>
      </section>
      <section v-if="app.recent.length" class="recent">
        <h2>Recent plants</h2>
        <div>
          <PlantLink
            v-for="plant in app.recent"
            :key="plant.path"
            :icon="FileClock"
            :name="plant.name"
            :title="plant.path"
            @click="files.openPaths([plant.path])"
          >
            <span class="clipped">{{ plant.path }}</span>
          </PlantLink>
        </div>
      </section>
    </div>
  </main>
</template>

<style scoped>
main {
  display: flex;
  flex: 1;
  overflow: auto;
}
.welcome {
  display: grid;
  grid-template-columns: 420px 420px;
  gap: 28px 36px;
  margin: auto;
  padding: 32px 0 48px;
}
header,
.recent {
  grid-column: 1 / -1;
}
header {
  display: flex;
  align-items: center;
  gap: 14px;
}
img {
  width: 46px;
}
h1 {
  font-size: 22px;
  font-weight: 650;
  line-height: 1.2;
}
h2 {
  margin-bottom: 6px;
  color: var(--muted);
  font-size: 12px;
  font-weight: 600;
}
.open {
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 6px;
  padding: 28px;
  border: 1px dashed var(--line-strong);
  border-radius: 10px;
  background: var(--surface);
  text-align: center;
}
.open > .lucide {
  width: 32px;
  height: 32px;
  color: var(--accent);
  stroke-width: 1.4;
}
.open h2 {
  margin: 0;
  color: var(--text);
  font-size: 16px;
}
.buttons {
  display: flex;
  gap: 8px;
  margin-top: 10px;
}
.recent > div {
  display: grid;
  grid-template-columns: 420px 420px;
  column-gap: 36px;
}
</style>
