<script setup lang="ts">
// The state that the advice starts from: when the queues were counted, and what the machine was set up for.
import { TriangleAlert } from '@lucide/vue';
import { computed, onBeforeUnmount } from 'vue';
import type { Station } from '../../src-core/cycles/station';
import { MINUTE, startOf, wallClock } from '../../src-core/plant/time';
import MomentField from '../components/MomentField.vue';
import { useAppStore } from '../stores/app';
import { useCyclesStore } from '../stores/cycles';

const { station } = defineProps<{ station: Station }>();
const [app, store] = [useAppStore(), useCyclesStore()];
const countedAt = computed({
  get: () => station.origin,
  set: (moment: number | null) => moment !== null && (store.typedTime = moment),
});
const setUpFor = computed({
  get: () => station.queues[station.current]?.item ?? null,
  set: (item: string | null) => void store.setUpFor(item),
});
const isOld = computed(() => station.origin < startOf(app.plant!.today));
const isReadOnly = computed(() => app.readOnly !== null);
// A field that goes while it has the focus may not report that it lost it.
onBeforeUnmount(store.saveTime);

function countNow(): void {
  store.typedTime = Math.floor(startOf(wallClock()) / MINUTE) * MINUTE;
  void store.saveTime();
}
</script>

<template>
  <div class="bar">
    <label class="labelled">
      Set up for
      <select v-model="setUpFor" class="field" :disabled="isReadOnly">
        <option :value="null">None of these</option>
        <option v-for="{ item } in station.queues" :key="item" :value="item">{{ item }}</option>
      </select>
    </label>
    <label class="labelled">
      Queues counted
      <MomentField
        v-model="countedAt"
        :disabled="isReadOnly"
        @blur="store.saveTime()"
        @keydown.enter="store.saveTime()"
      />
    </label>
    <button class="button" title="Give the advice from this minute" :disabled="isReadOnly" @click="countNow">
      Now
    </button>
    <p v-if="isOld" class="warning"><TriangleAlert />That is before today. Press Now, and type today’s counts.</p>
  </div>
</template>

<style scoped>
.bar,
p {
  display: flex;
  align-items: center;
  gap: 6px;
}
select {
  max-width: 200px;
  margin-right: 12px;
}
</style>
