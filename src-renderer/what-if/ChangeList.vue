<script setup lang="ts">
import { X } from '@lucide/vue';
import { formatQuantity } from '../format';
import { describeSetAside, type ChangeLine } from './change-words';

const MOST_DETAILS = 100;

defineProps<{ lines: ChangeLine[]; mayDrop: boolean }>();
defineEmits<{ drop: [line: ChangeLine] }>();
</script>

<template>
  <ul aria-label="Changes">
    <li v-for="line in lines" :key="line.text">
      <div :class="{ muted: line.setAside }">
        <details v-if="line.changes.length > 1">
          <summary>{{ line.text }}</summary>
          <p v-for="(text, index) in line.details(MOST_DETAILS)" :key="index" class="detail">
            <span>{{ text }}</span>
            <button
              v-if="mayDrop"
              :aria-label="`Drop ${text}`"
              title="Drop this change"
              @click="$emit('drop', { ...line, changes: [line.changes[index]] })"
            >
              <X />
            </button>
          </p>
          <p v-if="line.changes.length > MOST_DETAILS" class="detail">
            And {{ formatQuantity(line.changes.length - MOST_DETAILS) }} more. The export lists them all.
          </p>
        </details>
        <template v-else>{{ line.text }}</template>
        <p v-if="line.setAside" :class="line.setAside.cause === 'live' ? 'good' : 'warning'">
          {{ describeSetAside(line.setAside) }}
        </p>
      </div>
      <button v-if="mayDrop" :aria-label="`Drop ${line.text}`" title="Drop this change" @click="$emit('drop', line)">
        <X />
      </button>
    </li>
    <li v-if="lines.length === 0" class="muted">No changes yet.</li>
  </ul>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
  font-size: 12px;
}
li,
.detail {
  display: flex;
  align-items: start;
  justify-content: space-between;
  gap: 4px;
  padding-block: 2px;
  overflow-wrap: anywhere;
}
li > div {
  flex: 1;
}
.detail {
  color: var(--muted);
}
summary {
  cursor: pointer;
}
button {
  display: grid;
  padding: 2px 6px;
  border-radius: 4px;
  color: var(--muted);
}
button:hover {
  background: var(--hover);
}
.lucide {
  width: 13px;
  height: 13px;
}
</style>
