<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Job } from '../../src-core/schedule/schedule';
import { formatQuantity } from '../format';
import { describeAmount } from '../plan/order-words';
import { useSteerStore } from '../stores/steer';
import FormDialog from './FormDialog.vue';

const { job } = defineProps<{ job: Job }>();
const steering = useSteerStore();
const quantity = ref(job.quantity > 1 ? Math.ceil(job.quantity / 2) : job.quantity / 2);
const isReady = computed(() => quantity.value > 0 && quantity.value < job.quantity);
</script>

<template>
  <FormDialog
    :title="`Split ${job.job}`"
    :about="`It makes ${describeAmount(job.quantity, job.item)}. The two parts can run on different machines, or follow each other through the steps.`"
    action="Split"
    :is-ready
    @submit="steering.steer({ kind: 'split', job: job.job, quantity })"
  >
    <label>Stays in this job <input v-model="quantity" class="field" type="number" step="any" required /></label>
    <p v-if="isReady" class="muted">A new job makes the other {{ formatQuantity(job.quantity - quantity) }}.</p>
    <p v-else class="bad">Write a quantity above 0 and below {{ formatQuantity(job.quantity) }}.</p>
  </FormDialog>
</template>
