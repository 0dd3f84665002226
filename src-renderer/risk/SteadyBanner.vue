<script setup lang="ts">
import { Dices } from '@lucide/vue';
import { ref } from 'vue';
import { useAppStore } from '../stores/app';
import VariationDialog from './VariationDialog.vue';

const app = useAppStore();
const isSetting = ref(false);
</script>

<template>
  <p class="banner calm" role="note">
    <Dices /><span class="spacer">Nothing varies in this plant yet, so everything goes as planned.</span>
    <button class="button" :disabled="app.readOnly !== null" @click="isSetting = true">Set the variation…</button>
    <VariationDialog v-if="isSetting" @close="isSetting = false" />
  </p>
</template>
