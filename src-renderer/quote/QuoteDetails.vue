<script setup lang="ts">
import { computed } from 'vue';
import { asAccepted, type Offer, type Quote } from '../../src-core/promising/quote';
import { counted, formatDay } from '../format';
import { describeAmount } from '../plan/order-words';
import { useNavigationStore } from '../stores/navigation';
import CauseRow from '../why/CauseRow.vue';

const CAUSES_SHOWN = 7;

const { quote, offer } = defineProps<{ quote: Quote; offer: Offer }>();
const navigation = useNavigationStore();
const explanation = computed(() => ({ order: { id: quote.order }, shares: quote.limits }));
const purchases = computed(() => asAccepted(quote, offer).purchases.toSorted((a, b) => a.orderBy - b.orderBy));
</script>

<template>
  <aside tabindex="0" aria-label="Details of the quote">
    <h2>What limits the earliest date</h2>
    <ul v-if="quote.limits.length" aria-label="Limits">
      <CauseRow
        v-for="share in quote.limits.slice(0, CAUSES_SHOWN)"
        :key="share.key"
        :share
        :explanation
        :origin="quote.origin"
      />
    </ul>
    <p v-else class="muted">Nothing: it is in stock.</p>
    <h2>What it takes</h2>
    <p v-if="quote.jobs">{{ counted(quote.jobs, 'job') }} with {{ counted(quote.operations, 'operation') }}.</p>
    <p v-if="purchases.length === 0" class="muted">Nothing has to be bought.</p>
    <ul v-else aria-label="To buy">
      <li v-for="{ item, quantity, orderBy } in purchases" :key="item" class="purchase">
        <button class="link clipped" @click="navigation.showStock(item)">{{ describeAmount(quantity, item) }}</button>
        <span class="muted">buy by {{ formatDay(quote.origin + orderBy) }}</span>
      </li>
    </ul>
  </aside>
</template>

<style scoped>
aside {
  flex: none;
  width: clamp(300px, 27vw, 460px);
  padding: 0 12px 12px;
  overflow: hidden auto;
  border-left: 1px solid var(--line);
  font-size: 12px;
}
h2 {
  margin: 12px 0 4px;
  font-size: 12px;
  font-weight: 600;
}
ul {
  margin: 0;
  padding: 0;
}
.purchase {
  display: flex;
  justify-content: space-between;
  gap: 8px;
  padding-top: 3px;
  white-space: nowrap;
}
</style>
