<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue';
import { computed } from 'vue';
import { AIMS, IMPORTANCES } from '../../src-core/schedule/settings';
import SegmentedControl from '../components/SegmentedControl.vue';
import { useAppStore } from '../stores/app';
import { useSearchStore } from '../stores/search';
import { AIM_WORDING, IMPORTANCE_LABELS } from './wording';

defineProps<{ disabled: boolean }>();
const [app, search] = [useAppStore(), useSearchStore()];

const rows = computed(() =>
  AIMS.map((aim) => {
    const isOnlyFirst = AIMS.every((other) => (search.aims[other] === 'first') === (other === aim));
    const lacksPlan = aim === 'stay-close' && !app.published;
    return {
      aim,
      label: AIM_WORDING[aim].label,
      about: lacksPlan ? 'Publish a plan to use this' : AIM_WORDING[aim].about,
      options: IMPORTANCES.map((value) => ({
        value,
        label: IMPORTANCE_LABELS[value],
        disabled: (isOnlyFirst && value !== 'first') || (lacksPlan && value !== 'ignore'),
      })),
    };
  }),
);
</script>

<template>
  <button class="button" popovertarget="aims" :disabled><SlidersHorizontal />Aims</button>
  <div id="aims" popover class="floating" role="group" aria-label="Aims">
    <h2>What matters in this plan?</h2>
    <div v-for="{ aim, label, about, options } in rows" :key="aim" class="aim">
      <div>
        {{ label }}
        <p class="muted">{{ about }}</p>
      </div>
      <SegmentedControl
        :label
        :options
        :model-value="search.aims[aim]"
        @update:model-value="search.setAim(aim, $event)"
      />
    </div>
    <label class="aim"
      ><div>
        Split jobs into smaller lots
        <p class="muted">Where that gets orders done sooner</p>
      </div>
      <input v-model="search.splitLots" type="checkbox"
    /></label>
    <p class="muted">
      <strong>First</strong> aims are improved together, and at least one must be first. <strong>Then</strong> aims are
      improved where that costs the first nothing. They count from the next time you choose Optimise.
    </p>
  </div>
</template>

<style scoped>
[popover] {
  width: 430px;
}
h2 {
  margin-bottom: 4px;
  font-size: 13px;
  font-weight: 600;
}
p {
  font-size: 11.5px;
}
.aim {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: 7px 0;
  border-bottom: 1px solid var(--line);
}
.aim + p {
  margin-top: 10px;
}
</style>
