<script setup lang="ts">
import { computed, useId } from 'vue';
import { containing } from '../components/containing';
import NumberInput from '../components/NumberInput.vue';
import { formatChance } from '../risk/risk-words';
import { useQuoteStore } from '../stores/quote';

const LEVELS = [0.5, 0.8, 0.9, 0.95, 0.99];
const SUGGESTIONS = 100;

/** `items` has those that are most likely to be asked for first. */
const { items } = defineProps<{ items: string[] }>();
const [form, list] = [useQuoteStore(), useId()];
const suggested = computed(() => items.filter(containing(form.item)).slice(0, SUGGESTIONS));
</script>

<template>
  <form aria-label="Enquiry" @submit.prevent>
    <label class="labelled"
      >Item <input v-model="form.item" class="field item" :list placeholder="Type or choose" autocomplete="off"
    /></label>
    <datalist :id="list"><option v-for="item in suggested" :key="item" :value="item" /></datalist>
    <label class="labelled"> Quantity <NumberInput v-model="form.quantity" class="quantity" /> </label>
    <label class="labelled">
      Confidence
      <select v-model="form.confidence" class="field">
        <option v-for="level in LEVELS" :key="level" :value="level">{{ formatChance(level) }}</option>
      </select>
    </label>
    <label class="labelled" title="Leave it blank for the earliest date">
      Wanted by <input v-model="form.wanted" class="field" type="date" max="2199-12-31" />
    </label>
    <span class="spacer" />
    <slot />
  </form>
</template>

<style scoped>
form {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  gap: 8px 16px;
  padding: 10px 12px 10px 14px;
  border-bottom: 1px solid var(--line);
}
.item {
  width: 230px;
}
.quantity {
  width: 90px;
}
</style>
