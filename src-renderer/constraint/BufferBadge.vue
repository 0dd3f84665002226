<script setup lang="ts">
import type { BufferStatus } from '../../src-core/dbr/analysis';
import { describeBuffer } from '../../src-core/dbr/buffer-words';

defineProps<{ status: BufferStatus }>();
</script>

<template>
  <span><i :style="{ background: `var(--buffer-${status})` }" />{{ describeBuffer(status) }}</span>
</template>

<style scoped>
span {
  display: inline-flex;
  align-items: center;
  gap: 6px;
  white-space: nowrap;
}
i {
  flex: none;
  width: 10px;
  height: 10px;
  border-radius: 50%;
}
</style>
