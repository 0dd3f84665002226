<script setup lang="ts">
import { Download, FileClock, FilePlus, FileSpreadsheet, FolderOpen, History } from '@lucide/vue';
import icon from '../icon.svg?no-inline';
import { useAppStore } from '../stores/app';
import { useFilesStore } from '../stores/files';
import { useHistoryStore } from '../stores/history';
import PlantLink from './PlantLink.vue';
import SampleCard from './SampleCard.vue';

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
      <div class="own">
        <section class="open">
          <h2><FileSpreadsheet />Open your plant</h2>
          <p class="muted">
            An Excel or frePPLe workbook, CSV files or a .plant file. You can also drop them on this window.
          </p>
          <div class="buttons">
            <button class="button primary" @click="files.choose('files')">Open files…</button>
            <button class="button" @click="files.choose('folder')"><FolderOpen />Open a folder…</button>
          </div>
        </section>
        <section v-if="app.recent.length">
          <h2 class="heading">Recent plants</h2>
          <div class="recent">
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
        <div>
          <PlantLink :icon="FilePlus" name="New plant" @click="files.isNaming = true">
            Type or paste your machines, items and orders.
          </PlantLink>
          <PlantLink :icon="Download" name="Download the template" @click="files.saveTemplate()">
            A blank workbook, with help on each column.
          </PlantLink>
          <PlantLink :icon="History" name="Backups" @click="history.showBackups()">
            Get back a lost plant, or an earlier day’s.
          </PlantLink>
        </div>
      </div>
      <section class="samples">
        <h2 class="heading">Try a sample: open its plan, or go straight to the method that it shows</h2>
        <ul>
          <SampleCard v-for="sample in app.samples" :key="sample.id" :sample />
        </ul>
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
  grid-template-columns: 360px 530px;
  gap: 20px 28px;
  margin: auto;
  padding: 20px 0 28px;
}
header {
  display: flex;
  grid-column: 1 / -1;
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
.heading {
  padding: 0 10px 4px;
  color: var(--muted);
  font-size: 12px;
  font-weight: 600;
}
.own {
  display: flex;
  flex-direction: column;
  gap: 12px;
}
.open,
.samples {
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--surface);
}
.open {
  display: grid;
  flex: 1;
  place-content: center;
  justify-items: center;
  gap: 6px;
  padding: 18px;
  border: 1px dashed var(--line-strong);
  text-align: center;
}
.open h2 {
  display: flex;
  align-items: center;
  gap: 8px;
  font-size: 16px;
  font-weight: 600;
}
.open h2 .lucide {
  width: 20px;
  height: 20px;
  color: var(--accent);
}
.buttons {
  display: flex;
  gap: 8px;
  margin-top: 8px;
}
/* Half a row in sight shows that there are more. */
.recent {
  max-height: 182px;
  overflow: auto;
  border-bottom: 1px solid var(--line);
}
.samples {
  align-self: start;
  padding: 14px 6px 4px;
}
ul {
  margin: 0;
  padding: 0;
  list-style: none;
}
</style>
