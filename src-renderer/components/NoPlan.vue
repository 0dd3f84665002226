<script setup lang="ts">
import { useAppStore } from '../stores/app';
import { useFilesStore } from '../stores/files';
import { useNavigationStore } from '../stores/navigation';

const [app, files, navigation] = [useAppStore(), useFilesStore(), useNavigationStore()];
</script>

<template>
  <div class="empty" role="status">
    <template v-if="!app.plant?.tables.orders.length">
      <p v-if="app.plant?.tables.routings.length">There are no open orders. Import some, or type them in.</p>
      <p v-else>This plant has no orders yet. Import them, or type in its machines, routings and orders.</p>
      <p class="ways">
        <button class="button primary" :disabled="app.readOnly !== null" @click="files.chooseImport()">
          Import files…
        </button>
        <button class="button" @click="navigation.editRow(app.plant?.tables.routings.length ? 'orders' : 'machines')">
          Open the tables
        </button>
      </p>
    </template>
    <p v-else-if="app.search.running">Making the plan…</p>
    <template v-else>
      <p>{{ app.search.problems.length ? 'No plan could be made.' : 'There is no plan yet.' }}</p>
      <p class="ways">
        <button class="button" @click="navigation.screen = 'plan'">
          {{ app.search.problems.length ? 'See why' : 'Make one' }}
        </button>
      </p>
    </template>
  </div>
</template>

<style scoped>
.ways {
  display: flex;
  justify-content: center;
  gap: 8px;
  margin-top: 12px;
}
</style>
