<script setup lang="ts">
import { computed } from 'vue';
import type { Kpis } from '../../../src-core/schedule/schedule';
import { isSearch } from '../../../src-core/schedule/settings';
import { gains, loses, orderDifferences } from '../../../src-core/what-if/order-differences';
import LongTable from '../../components/LongTable.vue';
import { formatQuantity } from '../../format';
import { changeOf, FIGURE_NAMES, FIGURES } from '../../plan/figures';
import type { Side } from '../side';
import { describePlanning, signed } from '../wording';

interface Line {
  label: string;
  about?: string;
  cells: { text: string; difference?: string; tone?: string | false; isFigure?: boolean }[];
}

const { sides } = defineProps<{ sides: Side[]; isPrinted?: boolean }>();

function figureLine(name: keyof Kpis): Line {
  const [{ label, about, format }, first] = [FIGURES[name], sides[0].schedule.kpis];
  const cells = sides.map(({ schedule: { kpis } }, position) => {
    const [change, text] = [changeOf(name, first, kpis), format(kpis[name])];
    if (!change) return { text, isFigure: true, difference: position > 0 ? 'the same' : '', tone: 'muted' };
    // A share of next to nothing says nothing.
    const share = change.text.includes('%') && kpis[name] < 10 * first[name] ? ` (${change.text.slice(2)})` : '';
    const difference = signed(kpis[name] - first[name], format) + share;
    return { text, isFigure: true, difference, tone: change.better ? 'good' : 'bad' };
  });
  return { label, about, cells };
}

const lines = computed((): Line[] => {
  const orders = orderDifferences(sides);
  const counting = (holds: typeof gains): Line['cells'] =>
    sides.map((_, at) => ({
      text: at > 0 ? formatQuantity(orders.filter(({ outcomes }) => holds(outcomes[at])).length) : '',
    }));
  return [
    ...FIGURE_NAMES.map(figureLine),
    { label: 'Orders that gain', about: 'Those that are less late.', cells: counting(gains) },
    { label: 'Orders that lose', about: 'Those that are later past their due date.', cells: counting(loses) },
    { label: 'Planned by', cells: sides.map(({ schedule }) => ({ text: describePlanning(schedule) })) },
  ];
});
</script>

<template>
  <div class="view" :style="{ '--sides': sides.length }">
    <LongTable
      v-slot="{ row }"
      label="Key figures compared"
      :headers="['', ...sides.map(({ name }) => name)]"
      :rows="lines"
    >
      <tr>
        <td class="muted" :title="row.about">{{ row.label }}</td>
        <td v-for="({ text, difference, tone, isFigure }, at) in row.cells" :key="at">
          <strong v-if="isFigure">{{ text }}</strong>
          <template v-else>{{ text }}</template>
          <small v-if="difference" :class="tone">{{ difference }}</small>
        </td>
      </tr>
    </LongTable>
    <template v-if="sides.some(({ schedule }) => isSearch(schedule.method))">
      <p class="muted note">
        Each was planned from the live plan with the same effort, and then tried the sequences of the others. The live
        plant was too, so its figures here may be better than those on the Plan screen.
      </p>
      <p class="muted note">
        Trust most the figure that the goal is about: the others can shift by chance. A short search can make a
        disruption look worse than it is, so raise the effort before a big decision.
      </p>
    </template>
  </div>
</template>

<style scoped src="./view.css" />
<style scoped>
@media screen {
  strong {
    font-size: 15px;
  }
}
.note {
  font-size: 11.5px;
}
</style>
