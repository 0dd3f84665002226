<script setup lang="ts">
import { Check } from '@lucide/vue';
import { computed, ref } from 'vue';
import { didYouMean } from '../../src-core/plant/near-match';
import { endOf } from '../../src-core/plant/time';
import type { Enquiry, Placement } from '../../src-core/promising/quote';
import { DEFAULT_RISK_SETTINGS } from '../../src-core/simulation/risk';
import { containing } from '../components/containing';
import FigureStrip from '../components/FigureStrip.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import UnsettledPlan from '../components/UnsettledPlan.vue';
import { describeDue } from '../plan/order-words';
import SteadyBanner from '../risk/SteadyBanner.vue';
import { useAppStore } from '../stores/app';
import { useNavigationStore } from '../stores/navigation';
import { usePlanStore } from '../stores/plan';
import { useQuoteStore } from '../stores/quote';
import { useSettledDesk } from '../stores/settled-desk';
import AcceptDialog from './AcceptDialog.vue';
import EnquiryForm from './EnquiryForm.vue';
import { figuresOf } from './figures';
import OfferTable from './OfferTable.vue';
import QuoteDetails from './QuoteDetails.vue';
import SufferingOrders from './SufferingOrders.vue';
import { useQuote } from './use-quote';

const [app, plans, form, desk] = [useAppStore(), usePlanStore(), useQuoteStore(), useSettledDesk()];
const navigation = useNavigationStore();

const items = computed(() => {
  const { items, orders } = plans.plant!;
  const likely = [...orders.map(({ item }) => item), ...items.filter(({ kind }) => kind === 'made'), ...items];
  return [...new Set(likely)].map(({ id }) => id);
});
const item = computed(() => {
  const typed = form.item.trim();
  return items.value.includes(typed) ? typed : items.value.find((id) => id.toLowerCase() === typed.toLowerCase());
});
const enquiry = computed((): Enquiry | null => {
  const { quantity, confidence } = form;
  if (!desk.value || item.value === undefined || !quantity) return null;
  // A year that is still being typed is no wish yet.
  const wanted = form.wanted >= '1970' ? endOf(form.wanted) - desk.value.schedule.origin : null;
  return { item: item.value, quantity, confidence, wanted, seed: DEFAULT_RISK_SETTINGS.seed };
});
const advice = computed(() => {
  const typed = form.item.trim();
  if (items.value.length === 0) return 'There is nothing to quote yet. Add items and their steps on the Plant screen.';
  if (item.value !== undefined) return 'Type a quantity above 0.';
  return items.value.some(containing(typed))
    ? 'Choose an item and a quantity, to see by when it can be delivered. Asking changes nothing.'
    : `There is no item “${typed}”.${didYouMean(typed, items.value)}`;
});

const answer = useQuote(desk, enquiry);
const [placement, isAccepting] = [ref<Placement>('gaps'), ref(false)];
const offer = computed(() => {
  const offers = answer.value.quote?.offers;
  return offers?.find((each) => each.placement === placement.value) ?? offers?.[0];
});
const risk = computed(() => answer.value.risks?.find((each) => each.placement === offer.value?.placement));
const confident = computed(() =>
  offer.value?.placement === 'gaps' ? answer.value.quote?.confident : risk.value?.confident,
);

const acceptedId = ref<string | null>(null);
const accepted = computed(() => (acceptedId.value === null ? undefined : plans.plan?.orderById.get(acceptedId.value)));

function onAccepted(order: string): void {
  [form.item, form.quantity, form.wanted, placement.value, acceptedId.value] = ['', null, '', 'gaps', order];
}
</script>

<template>
  <ScreenFrame>
    <UnsettledPlan v-if="!desk" waiting="A date can be promised once it stands." />
    <div v-else class="quote">
      <EnquiryForm :items>
        <button
          type="button"
          class="button primary"
          :disabled="confident === undefined || answer.isOutdated || app.readOnly !== null"
          @click="isAccepting = true"
        >
          <Check />Accept…
        </button>
      </EnquiryForm>
      <p v-if="answer.problem" class="empty" role="alert">{{ answer.problem }}</p>
      <div v-else-if="answer.quote && offer" class="answer" :aria-busy="answer.isOutdated ?? false">
        <FigureStrip label="Quote" aria-live="polite" :figures="figuresOf(answer.quote)" />
        <div class="panes">
          <section>
            <SteadyBanner v-if="answer.quote.runs === 0 && answer.quote.operations > 0" />
            <OfferTable
              :model-value="offer.placement"
              :quote="answer.quote"
              :risks="answer.risks"
              @update:model-value="placement = $event"
            />
            <p v-if="answer.quote.offers.length === 1" class="muted">Jumping the queue would not get it done sooner.</p>
            <SufferingOrders :origin="answer.quote.origin" :offer :risk />
          </section>
          <QuoteDetails :quote="answer.quote" :offer />
        </div>
        <AcceptDialog
          v-if="isAccepting && confident !== undefined"
          :quote="answer.quote"
          :offer
          :confident
          @accepted="onAccepted"
          @close="isAccepting = false"
        />
      </div>
      <p v-else-if="accepted && form.item === ''" class="empty" role="status">
        <button class="link" @click="navigation.showOrder(accepted.order.id)">{{ accepted.order.id }}</button>
        is in the plan, {{ describeDue(accepted, desk.schedule.origin) }}. Its material and capacity are kept for it.
      </p>
      <p v-else class="empty" role="status">{{ enquiry ? 'Working it out…' : advice }}</p>
    </div>
  </ScreenFrame>
</template>

<style scoped>
.quote,
.answer,
section {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}
.answer[aria-busy='true'] {
  opacity: 0.45;
  transition: opacity 0s 150ms;
}
.panes {
  display: flex;
  flex: 1;
  min-height: 0;
}
section {
  gap: 10px;
  padding: 12px 12px 12px 14px;
  font-variant-numeric: tabular-nums;
}
</style>
