<script setup lang="ts">
import { computed } from 'vue';
import { dispatchSheets } from '../../src-core/dispatch/dispatch-html';
import SheetPreview from '../components/SheetPreview.vue';
import { useDispatchStore } from '../stores/dispatch';

const dispatch = useDispatchStore();
const sheets = computed(() => dispatchSheets(dispatch.toPrint, dispatch.heading));
</script>

<template>
  <SheetPreview :sheets @stamp="dispatch.stampNow()" />
</template>
