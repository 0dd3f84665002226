<script setup lang="ts">
import { computed } from 'vue';
import type { Allocation } from '../../src-core/allocation/allocation';
import { ruleOf } from '../../src-core/allocation/free-work';
import type { PairUse } from '../../src-core/allocation/views';
import type { PairRule } from '../../src-core/plant/tables';
import SegmentedControl from '../components/SegmentedControl.vue';
import { formatMoney } from '../constraint/figures';
import { counted, formatQuantity } from '../format';
import { useAllocationStore } from '../stores/allocation';
import { useAppStore } from '../stores/app';
import { usePlanStore } from '../stores/plan';
import LotList from './LotList.vue';
import { dayName } from './wording';

type Choice = PairRule | 'free';
const CHOICES: Record<Choice, { label: string; about: string }> = {
  free: { label: 'Free', about: 'It is used if that pays.' },
  force: { label: 'Force', about: 'It is tooled whatever that costs, and makes as much as then pays.' },
  forbid: { label: 'Forbid', about: 'It makes none of this item.' },
};

const { allocation, use } = defineProps<{ allocation: Allocation; use: PairUse }>();
const [app, plans, store] = [useAppStore(), usePlanStore(), useAllocationStore()];
const item = computed(() => allocation.items.find((each) => each.item === use.item)!);
const lots = computed(() =>
  allocation.whole.lots.filter((lot) => lot.item === use.item && lot.machine === use.machine),
);
const options = computed(() =>
  Object.entries(CHOICES).map(([value, { label }]) => ({
    value: value as Choice,
    label,
    disabled: app.readOnly !== null,
  })),
);
// From the plant, which has a new rule before the allocation does.
const choice = computed<Choice>({
  get() {
    const made = plans.plant?.items.find(({ id }) => id === use.item);
    const machine = plans.plant?.machines.find(({ id }) => id === use.machine);
    return (made && machine && ruleOf(made, machine)) ?? 'free';
  },
  set: (wanted) => void store.setRule(use, wanted === 'free' ? null : wanted),
});
const machines = computed(() => item.value.pairs.map(({ machine }) => machine));
</script>

<template>
  <h2>{{ use.item }} on {{ use.machine }}</h2>
  <p>
    It makes {{ formatQuantity(use.quantity) }} of {{ counted(item.demand, 'unit') }}, at
    {{ formatQuantity(use.minutes) }} min and a cost of {{ formatMoney(use.unitCost) }} each.
    <template v-if="use.toolingCost === 0">It needs no new tooling.</template>
    <template v-else
      >Tooling {{ use.isNewTooling ? 'costs' : 'would cost' }} {{ formatMoney(use.toolingCost) }}.</template
    >
  </p>
  <p v-if="item.stepCount > 1" class="warning">
    This is step {{ item.step }}, the first of {{ item.stepCount }}. The others are not allocated.
  </p>
  <SegmentedControl v-model="choice" label="Rule" :options />
  <p class="muted">
    {{ CHOICES[choice].about }}
    <button
      v-if="machines.length > 1"
      class="link"
      :disabled="app.readOnly !== null"
      @click="store.keepOnlyOn(use, machines)"
    >
      Make it only here
    </button>
  </p>
  <LotList :lots what="Day" :what-of="({ day }) => dayName(allocation, day)" />
</template>
