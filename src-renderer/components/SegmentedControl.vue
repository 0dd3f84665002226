<script setup lang="ts" generic="Value extends string">
import { TriangleAlert } from '@lucide/vue';
import { useId } from 'vue';

defineProps<{ label: string; options: { value: Value; label: string; disabled?: boolean; warns?: boolean }[] }>();
const chosen = defineModel<Value>({ required: true });
const name = useId();
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="label">
    <label v-for="option in options" :key="option.value">
      <input v-model="chosen" type="radio" :name :value="option.value" :disabled="option.disabled" />
      {{ option.label }}
      <TriangleAlert v-if="option.warns" class="warning" aria-hidden="true" />
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: flex;
  flex: none;
  padding: 2px;
  border-radius: 6px;
  background: var(--hover);
}
label {
  position: relative;
  flex: auto;
  padding: 3px 9px;
  border-radius: 4px;
  color: var(--muted);
  font-size: 12px;
  font-weight: 500;
  line-height: 18px;
  text-align: center;
  white-space: nowrap;
}
label .lucide {
  width: 12px;
  height: 12px;
  vertical-align: -1px;
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  border-radius: 4px;
  appearance: none;
  cursor: pointer;
}
label:has(:checked) {
  background: var(--surface);
  color: var(--text);
  box-shadow: 0 0 0 1px var(--line-strong);
}
label:has(:disabled) {
  opacity: 0.45;
}
input:disabled {
  cursor: default;
}
</style>
