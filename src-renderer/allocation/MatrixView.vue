<script setup lang="ts">
import { Ban, Lock, Minus, Wrench } from '@lucide/vue';
import { computed } from 'vue';
import type { Allocation, ItemAllocation } from '../../src-core/allocation/allocation';
import { loadShareOf, machineLoads, pairUses, type PairUse } from '../../src-core/allocation/views';
import { formatMoney } from '../constraint/figures';
import { counted, formatPercent, formatQuantity } from '../format';
import type { CellLook } from '../load/cell';
import CellGrid from '../load/CellGrid.vue';
import { useAllocationStore } from '../stores/allocation';
import GridFrame, { type Legend } from './GridFrame.vue';
import PairDetails from './PairDetails.vue';
import { itemsMatching } from './wording';

const LEGEND: Legend = [
  { tint: 'used', meaning: 'Units made' },
  { tint: 'marked', icon: Wrench, meaning: 'With new tooling' },
  { icon: Minus, meaning: 'Not used' },
  { tint: 'absent', meaning: 'Not in its routing' },
  { icon: Lock, meaning: 'Forced' },
  { icon: Ban, meaning: 'Forbidden' },
];

const { allocation } = defineProps<{ allocation: Allocation }>();
const store = useAllocationStore();
const uses = computed(() => Map.groupBy(pairUses(allocation), ({ item }) => item));
// Items are listed by the machine that is cheapest to tool for them, or a large matrix would show little but blanks.
const places = computed(() => new Map(allocation.machines.map(({ machine }, place) => [machine, place])));
const homeOf = ({ pairs }: ItemAllocation): number =>
  places.value.get(pairs.reduce((home, pair) => (pair.toolingCost < home.toolingCost ? pair : home)).machine)!;
const rows = computed(() =>
  itemsMatching(allocation, store.filter)
    .sort((a, b) => homeOf(a) - homeOf(b))
    .map((each) => ({
      name: each.item,
      title: each.item,
      note: `${each.stepCount > 1 ? `Step ${each.step} · ` : ''}${counted(each.demand, 'unit')}`,
    })),
);
const columns = computed(() =>
  machineLoads(allocation).map((load) => ({
    name: load.machine,
    title: load.machine,
    note: `${formatPercent(loadShareOf(load))} load`,
  })),
);

const useOf = (item = '', machine = ''): PairUse | undefined =>
  uses.value.get(item)?.find((use) => use.machine === machine);
const useAt = (row: number, column: number) => useOf(rows.value[row].name, columns.value[column].name);
const chosen = computed(() => useOf(store.pair?.row, store.pair?.column));
const others = computed(() => uses.value.get(store.pair?.row ?? '')?.filter((use) => use !== chosen.value) ?? []);

function describe({ quantity, rule, isNewTooling, toolingCost }: PairUse): string {
  if (rule === 'forbid') return 'forbidden';
  const tooling =
    toolingCost > 0 && `${isNewTooling ? 'new tooling for' : 'tooling would cost'} ${formatMoney(toolingCost)}`;
  return [quantity > 0 ? counted(quantity, 'unit') : 'not used', tooling, rule && 'forced'].filter(Boolean).join(', ');
}

function lookOf(row: number, column: number): CellLook {
  const use = useAt(row, column);
  return {
    class: { absent: !use, used: Boolean(use?.quantity), marked: Boolean(use?.isNewTooling) },
    about: `${rows.value[row].name} on ${columns.value[column].name}: ${use ? describe(use) : 'not in its routing'}`,
  };
}
</script>

<template>
  <GridFrame :legend="LEGEND" details-label="Selected pair" is-filtered :is-empty="rows.length === 0">
    <CellGrid
      v-slot="{ row, column }"
      v-model="store.pair"
      label="Items by machine"
      corner="Item"
      :rows
      :columns
      :least-width="78"
      :look-of
    >
      <span v-for="use in [useAt(row, column) ?? []].flat()" :key="use.machine" class="figure">
        <Ban v-if="use.rule === 'forbid'" class="bad" />
        <Lock v-else-if="use.rule === 'force'" />
        <Wrench v-else-if="use.isNewTooling" class="warning" />
        <strong v-if="use.quantity > 0">{{ formatQuantity(use.quantity) }}</strong>
        <Minus v-else-if="use.rule !== 'forbid'" class="muted" />
      </span>
    </CellGrid>

    <template #details>
      <PairDetails v-if="chosen" :allocation :use="chosen" />
      <p v-else-if="store.pair && uses.has(store.pair.row)" class="muted">
        The routing of {{ store.pair.row }} does not let {{ store.pair.column }} run its first step.
      </p>
      <p v-else class="muted">Choose a cell to see its days, and to force or forbid that machine for the item.</p>
      <p v-if="others.length" class="others">
        {{ chosen ? 'Its other machines:' : 'Its machines:' }}
        <button
          v-for="use in others"
          :key="use.machine"
          class="link"
          @click="store.pair = { row: use.item, column: use.machine }"
        >
          {{ use.machine }}: {{ describe(use) }}
        </button>
      </p>
    </template>
  </GridFrame>
</template>

<style scoped>
.others {
  display: grid;
  gap: 2px;
}
</style>
