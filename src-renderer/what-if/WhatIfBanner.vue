<script setup lang="ts">
import { ArrowLeft, FlaskConical } from '@lucide/vue';
import { LIVE } from '../../src-core/what-if/change';
import { counted } from '../format';
import { useWhatIfStore } from '../stores/what-ifs';

const whatIfs = useWhatIfStore();
</script>

<template>
  <div v-if="whatIfs.entered" class="banner screen-only" role="status" aria-label="Open what-if">
    <FlaskConical /><strong class="clipped">What if: {{ whatIfs.entered.name }}</strong>
    <span class="clipped">
      {{ counted(whatIfs.entered.changes.length, 'change') }}. What you do here leaves the live plant as it is.
    </span>
    <span class="spacer" />
    <button class="button" @click="whatIfs.enter(LIVE, 'what-if')">Compare</button>
    <button class="button" @click="whatIfs.enter(LIVE)"><ArrowLeft />Back to the live plant</button>
  </div>
</template>

<style scoped>
.banner {
  min-height: 36px;
  padding: 2px 12px 2px 14px;
  border: 0;
  border-radius: 0;
  background: var(--accent);
  color: var(--on-accent);
}
.button {
  height: 26px;
  border-color: transparent;
  color: var(--text);
}
</style>
