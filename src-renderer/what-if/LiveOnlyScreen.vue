<script setup lang="ts">
import ScreenFrame from '../components/ScreenFrame.vue';
import { useNavigationStore } from '../stores/navigation';
import { LIVE_ONLY } from './wording';

const navigation = useNavigationStore();
</script>

<template>
  <ScreenFrame>
    <p class="empty" role="status">{{ LIVE_ONLY[navigation.screen] }}</p>
  </ScreenFrame>
</template>
