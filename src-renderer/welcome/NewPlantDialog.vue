<script setup lang="ts">
import { ref } from 'vue';
import NameDialog from '../components/NameDialog.vue';
import { useFilesStore } from '../stores/files';

const [files, name] = [useFilesStore(), ref('My plant')];
</script>

<template>
  <NameDialog
    v-model="name"
    title="New plant"
    about="It starts empty, and is saved in your Drumline folder as you fill it in."
    action="Create"
    @confirm="files.newPlant"
    @close="files.isNaming = false"
  />
</template>
