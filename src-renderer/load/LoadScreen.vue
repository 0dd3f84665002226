<script setup lang="ts">
import ScreenFrame from '../components/ScreenFrame.vue';
</script>

<template>
  <ScreenFrame />
</template>
