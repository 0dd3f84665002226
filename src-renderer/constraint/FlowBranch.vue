<script setup lang="ts">
import { formatQuantity, formatRounded } from '../format';
import type { FlowNode } from './flow-tree';

defineProps<{ node: FlowNode; drum: string[] }>();
</script>

<template>
  <div class="branch">
    <ul v-if="node.components.length > 0">
      <li v-for="(component, at) in node.components" :key="at"><FlowBranch :node="component" :drum /></li>
    </ul>
    <div class="item" :class="node.item.kind">
      <p>
        <template v-if="node.quantity !== 1">{{ formatQuantity(node.quantity) }} × </template>
        <strong>{{ node.item.id }}</strong>
        <span v-if="node.item.stock > 0" class="muted"> · {{ formatQuantity(node.item.stock) }} in stock</span>
        <span v-if="node.isRepeat" class="muted"> · parts as above</span>
      </p>
      <p v-if="node.steps.length > 0" class="steps">
        <span
          v-for="{ number, center, minutes } in node.steps"
          :key="number"
          :class="{ drum: drum.includes(center) }"
          :title="`Step ${number}`"
        >
          {{ drum.includes(center) ? '◆ ' : '' }}{{ center }} {{ formatRounded(minutes) }}
        </span>
      </p>
    </div>
  </div>
</template>

<style scoped>
.branch {
  --wire: 1px solid var(--setup);
  display: flex;
  align-items: center;
  white-space: nowrap;
}
ul {
  position: relative;
  margin: 0;
  padding: 0 12px 0 0;
  list-style: none;
}
li {
  position: relative;
  display: flex;
  justify-content: end;
  padding: 3px 12px 3px 0;
}
ul::after,
li::after,
li::before {
  position: absolute;
  right: 0;
  content: '';
}
ul::after,
li::after {
  top: 50%;
  width: 12px;
  border-top: var(--wire);
}
li::before {
  inset-block: 0;
  border-right: var(--wire);
}
li:first-child::before {
  top: 50%;
}
li:last-child::before {
  bottom: 50%;
}
.item {
  padding: 4px 8px;
  border: 1px solid var(--line-strong);
  border-radius: 6px;
  background: var(--surface);
}
.item:not(.made) {
  border-style: dashed;
}
.steps {
  display: flex;
  gap: 3px;
  margin-top: 3px;
  font-size: 11px;
}
.steps span {
  padding: 1px 5px;
  border-radius: 3px;
  background: var(--hover);
}
.steps .drum {
  background: var(--late);
  font-weight: 600;
}
</style>
