<script setup lang="ts">
import { computed } from 'vue';
import type { CodeKind } from '../../../src-core/editing/codes';
import { usesOf } from '../../../src-core/editing/uses';
import { rowsOf } from '../../../src-core/plant/columns';
import ModalDialog from '../../components/ModalDialog.vue';
import { useLinesStore } from '../lines-store';
import UseTable from './UseTable.vue';

const { kind, code } = defineProps<{ kind: CodeKind; code: string }>();
defineEmits<{ close: [] }>();
const held = useLinesStore();
const uses = computed(() =>
  usesOf(held.tables, kind, new Set([code])).map((use) => ({ ...use, row: rowsOf(held.tables, use.table)[use.index] })),
);
</script>

<template>
  <ModalDialog :title="`Where “${code}” is used`" @close="$emit('close')">
    <UseTable :uses @leave="$emit('close')" />
    <template #actions><button class="button" autofocus @click="$emit('close')">Go back</button></template>
  </ModalDialog>
</template>
