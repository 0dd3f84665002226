<script setup lang="ts">
import { X } from '@lucide/vue';
import FirstFew from '../components/FirstFew.vue';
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
          <FirstFew
            v-slot="{ item: change }"
            :items="line.changes"
            :most="MOST_DETAILS"
            advice="The export lists them all."
            ><p class="detail">
              <span>{{ line.describe(change) }}</span>
              <button
                v-if="mayDrop"
                :aria-label="`Drop ${line.describe(change)}`"
                title="Drop this change"
                @click="$emit('drop', { ...line, changes: [change] })"
              >
                <X />
              </button>
            </p>
          </FirstFew>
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
