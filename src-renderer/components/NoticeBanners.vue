<script setup lang="ts">
import { Info, TriangleAlert } from '@lucide/vue';

defineProps<{ notices: { message: string; isWarning: boolean }[] }>();
</script>

<template>
  <p v-for="{ message, isWarning } in notices" :key="message" class="banner" :class="{ calm: !isWarning }" role="note">
    <component :is="isWarning ? TriangleAlert : Info" />{{ message }}
  </p>
</template>
