<script setup lang="ts">
export interface StripFigure {
  label: string;
  value: string;
  note: string;
  tone?: 'good' | 'bad' | 'warning';
}

defineProps<{ label: string; figures: StripFigure[] }>();
</script>

<template>
  <div role="group" :aria-label="label">
    <dl v-for="figure in figures" :key="figure.label">
      <dt class="clipped muted">{{ figure.label }}</dt>
      <dd class="value clipped" :class="figure.tone" :title="figure.value">{{ figure.value }}</dd>
      <dd class="clipped muted" :title="figure.note">{{ figure.note }}</dd>
    </dl>
  </div>
</template>

<style scoped>
[role='group'] {
  display: flex;
  flex: none;
  border-bottom: 1px solid var(--line);
  font-size: 11.5px;
  line-height: 1.3;
}
dl {
  flex: 1;
  min-width: 0;
  padding: 7px 8px 7px 14px;
}
dl + dl {
  border-left: 1px solid var(--line);
}
.value {
  font-size: 19px;
  font-weight: 600;
}
</style>
