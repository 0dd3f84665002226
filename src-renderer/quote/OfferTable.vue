<script setup lang="ts">
import type { OfferRisk, Placement, Quote } from '../../src-core/promising/quote';
import LongTable from '../components/LongTable.vue';
import { formatChance } from '../risk/risk-words';
import { describeSuffering, formatPromise, PLACEMENT_NAMES } from './quote-words';

const { quote, risks = undefined } = defineProps<{ quote: Quote; risks?: OfferRisk[] }>();
const chosen = defineModel<Placement>({ required: true });

function sureAt(placement: Placement): string {
  const time = placement === 'gaps' ? quote.confident : risks?.find((risk) => risk.placement === placement)?.confident;
  return time === undefined ? '…' : formatPromise(quote.origin, time);
}
</script>

<template>
  <LongTable
    v-slot="{ row }"
    class="offers"
    label="Ways to take it on"
    :headers="['Where it goes', 'Done', `${formatChance(quote.enquiry.confidence)} sure`, 'Effect on other orders']"
    :rows="quote.offers"
  >
    <tr class="middle" :class="{ chosen: row.placement === chosen }" @click="chosen = row.placement">
      <td>
        <label
          ><input v-model="chosen" type="radio" name="placement" :value="row.placement" />{{
            PLACEMENT_NAMES[row.placement]
          }}</label
        >
      </td>
      <td>{{ formatPromise(quote.origin, row.done) }}</td>
      <td>{{ sureAt(row.placement) }}</td>
      <td class="wide" :class="{ bad: row.moved[0]?.turnsLate }">{{ describeSuffering(row) }}</td>
    </tr>
  </LongTable>
</template>

<style scoped>
.offers {
  flex: none;
}
tr,
label {
  cursor: pointer;
}
label {
  display: flex;
  gap: 8px;
}
input {
  margin: 0;
}
.chosen {
  background: var(--accent-soft);
}
</style>
