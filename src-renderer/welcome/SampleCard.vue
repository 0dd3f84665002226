<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { useId } from 'vue';
import type { Sample } from '../../src-main/service/api';
import { SCREENS } from '../shell/screens';
import { useFilesStore } from '../stores/files';
import PlantLink from './PlantLink.vue';

defineProps<{ sample: Sample }>();
const [files, id] = [useFilesStore(), useId()];
</script>

<template>
  <li>
    <PlantLink :id :icon="SCREENS[sample.screen].icon" :name="sample.name" @click="files.openSample(sample.id)">
      {{ sample.about }}
    </PlantLink>
    <button
      class="link"
      :title="`Open this sample on the ${SCREENS[sample.screen].title} screen`"
      :aria-describedby="id"
      @click="files.openSample(sample.id, sample.screen)"
    >
      {{ sample.method }}<ArrowRight />
    </button>
  </li>
</template>

<style scoped>
li {
  position: relative;
  padding: 2px;
}
li + li {
  border-top: 1px solid var(--line);
}
li > .link {
  position: absolute;
  top: 7px;
  right: 8px;
  display: flex;
  align-items: center;
  gap: 4px;
  height: 24px;
  padding: 0 8px 0 10px;
  border-radius: 12px;
  background: var(--accent-soft);
  font-size: 12px;
  font-weight: 500;
  text-decoration: none;
}
.link .lucide {
  width: 13px;
}
li :deep(.about) {
  margin-top: 3px;
}
</style>
