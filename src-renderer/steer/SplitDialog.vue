<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Job } from '../../src-core/schedule/schedule';
import FormDialog from '../components/FormDialog.vue';
import NumberInput from '../components/NumberInput.vue';
import { formatQuantity } from '../format';
import { describeAmount } from '../plan/order-words';
import { useSteerStore } from '../stores/steer';

const { job } = defineProps<{ job: Job }>();
const steering = useSteerStore();
const typed = ref<number | null>(job.quantity > 1 ? Math.ceil(job.quantity / 2) : job.quantity / 2);
const quantity = computed(() => typed.value ?? 0);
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
    <label>Stays in this job <NumberInput v-model="typed" required /></label>
    <p v-if="isReady" class="muted">A new job makes the other {{ formatQuantity(job.quantity - quantity) }}.</p>
    <p v-else class="bad">Write a quantity above 0 and below {{ formatQuantity(job.quantity) }}.</p>
  </FormDialog>
</template>
