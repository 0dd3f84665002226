<script setup lang="ts">
import { computed } from 'vue';
import type { MovedOrder, Offer, OfferRisk } from '../../src-core/promising/quote';
import LongTable from '../components/LongTable.vue';
import { formatDue, formatDuration, formatMoment } from '../format';
import { formatChance } from '../risk/risk-words';
import { useNavigationStore } from '../stores/navigation';

const HEADERS = ['Order', 'Due', 'Done now', 'Done then', 'Later by', 'Chance of being on time'];
/** A smaller fall is a run or two. */
const WORTH_TELLING = 0.05;

const { offer, risk = undefined } = defineProps<{ origin: number; offer: Offer; risk?: OfferRisk }>();
const navigation = useNavigationStore();
const chances = computed(() => new Map(risk?.endangered.map((chance) => [chance.order, chance])));
const rows = computed((): { order: string; moved?: MovedOrder }[] => {
  const named = new Set(offer.moved.map(({ order }) => order));
  const unmoved = risk?.endangered.filter(
    ({ order, before, after }) => !named.has(order) && before - after >= WORTH_TELLING,
  );
  return [...offer.moved.map((moved) => ({ order: moved.order, moved })), ...(unmoved ?? [])];
});

function chanceOf(order: string): string {
  const chance = chances.value.get(order);
  return chance ? `${formatChance(chance.before)} → ${formatChance(chance.after)}` : risk ? 'No lower' : '…';
}
</script>

<template>
  <LongTable v-if="rows.length" v-slot="{ row: { order, moved } }" label="Orders that suffer" :headers="HEADERS" :rows>
    <tr class="middle">
      <td>
        <button class="link" @click="navigation.showOrder(order)">{{ order }}</button>
      </td>
      <template v-if="moved">
        <td>{{ moved.due === null ? '' : formatDue(origin + moved.due) }}</td>
        <td>{{ formatMoment(origin + moved.before) }}</td>
        <td>{{ formatMoment(origin + moved.after) }} <strong v-if="moved.turnsLate" class="bad">turns late</strong></td>
        <td>{{ formatDuration(moved.after - moved.before) }}</td>
      </template>
      <td v-else colspan="4" class="muted">Planned as before, with less room to catch up</td>
      <td class="wide">{{ chanceOf(order) }}</td>
    </tr>
  </LongTable>
  <p v-else class="muted">No other order moves.</p>
</template>
