<script setup lang="ts">
interface Work {
  progress: number;
  problem: string | null;
  isStopped?: boolean;
  setStopped?(isStopped: boolean): void;
}

const { doing = 'Simulating…' } = defineProps<{ simulation: Work; doing?: string }>();
</script>

<template>
  <p v-if="simulation.problem" class="empty" role="alert">{{ simulation.problem }}</p>
  <div v-else class="empty">
    <p role="status">
      {{ simulation.isStopped ? 'Stopped before it was done.' : doing }}
      <progress
        v-if="!simulation.isStopped"
        :aria-label="doing"
        v-bind="simulation.progress ? { value: simulation.progress } : {}"
      />
    </p>
    <button v-if="simulation.setStopped" class="button" @click="simulation.setStopped(!simulation.isStopped)">
      {{ simulation.isStopped ? 'Start again' : 'Stop' }}
    </button>
  </div>
</template>

<style scoped>
progress {
  display: block;
  width: 220px;
  margin: 6px auto 0;
}
</style>
