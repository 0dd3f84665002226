<script setup lang="ts">
import { computed, ref } from 'vue';
import { seriesOf } from '../../src-core/editing/series';
import { DAY, dayOf, endOf, HORIZON } from '../../src-core/plant/time';
import type { Offer, Quote } from '../../src-core/promising/quote';
import { formatMoment } from '../format';
import { describeAmount } from '../plan/order-words';
import { formatChance } from '../risk/risk-words';
import FormDialog from '../components/FormDialog.vue';
import { useAppStore } from '../stores/app';
import { useSteerStore } from '../stores/steer';
import { describeSuffering, PLACEMENT_NAMES } from './quote-words';

/** `confident` is the offer's date at the confidence that was asked for. */
const { quote, offer, confident } = defineProps<{ quote: Quote; offer: Offer; confident: number }>();
const emit = defineEmits<{ close: []; accepted: [order: string] }>();
const [app, steering] = [useAppStore(), useSteerStore()];
const [{ origin, enquiry, timing }, { orders, issued }] = [quote, app.plant!.tables];
const used = new Set([...orders, ...issued].map(({ order }) => order));

/** After the highest of the numbers that are written like the last order's. */
function nextNumber(): string {
  const stemOf = (code: string): string => code.replace(/\d+$/, '#');
  const stem = stemOf(orders.at(-1)?.order ?? '');
  const alike = [...used]
    .filter((code) => stemOf(code) === stem)
    .sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const next = alike.length > 0 ? seriesOf(alike.slice(-1), true)(1) : '';
  return used.has(next) ? '' : next;
}

const [order, customer] = [ref(nextNumber()), ref('')];
const isWishPossible = enquiry.wanted !== null && enquiry.wanted >= offer.done;
const day = ref(dayOf(origin + Math.max(1, isWishPossible ? enquiry.wanted! : confident) - 1));
const due = computed(() => endOf(day.value) - origin);
const release = computed(() =>
  offer.placement === 'gaps' && timing && due.value >= timing.wanted ? timing.release : null,
);
const refusal = computed(() => {
  if (used.has(order.value.trim())) return 'That order number has been used.';
  return due.value < offer.done ? `It is not done until ${formatMoment(origin + offer.done)}.` : null;
});

async function accept(): Promise<void> {
  const { item, quantity } = enquiry;
  const terms = {
    order: order.value.trim(),
    customer: customer.value.trim() || null,
    due: due.value,
    release: release.value,
  };
  emit('accepted', terms.order);
  await steering.steer({ kind: 'accept', item, quantity, placement: offer.placement, ...terms });
}
</script>

<template>
  <FormDialog
    :title="`Accept ${describeAmount(enquiry.quantity, enquiry.item)}`"
    :about="`${PLACEMENT_NAMES[offer.placement]}. ${describeSuffering(offer)}.`"
    action="Accept the order"
    :is-ready="!refusal && order.trim() !== '' && day !== ''"
    @submit="accept"
    @close="emit('close')"
  >
    <label>Order <input v-model="order" class="field" required maxlength="200" /></label>
    <label>Customer <input v-model="customer" class="field" maxlength="200" /></label>
    <label>Due <input v-model="day" class="field" type="date" :max="dayOf(origin + HORIZON - DAY)" required /></label>
    <p v-if="refusal" class="bad" role="alert">{{ refusal }}</p>
    <p v-else-if="due < confident" class="warning">
      That day is less than {{ formatChance(enquiry.confidence) }} sure.
    </p>
    <p v-else-if="release !== null" class="muted">It is held until {{ formatMoment(origin + release) }}.</p>
  </FormDialog>
</template>
