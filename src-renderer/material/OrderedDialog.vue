<script setup lang="ts">
import { computed, ref } from 'vue';
import { arrivalIfOrdered, withReceipts, type PurchaseLine } from '../../src-core/insight/purchase-list';
import { dayOf, startOf } from '../../src-core/plant/time';
import FormDialog from '../components/FormDialog.vue';
import { counted, formatDay, formatQuantity } from '../format';
import { describeAmount } from '../plan/order-words';
import { useEditStore } from '../stores/edit';
import { useInsightStore } from '../stores/insight';

const { lines, origin } = defineProps<{ lines: PurchaseLine[]; origin: number }>();
const emit = defineEmits<{ close: []; ordered: [] }>();
const [edit, insight] = [useEditStore(), useInsightStore()];

const afterLeadTime = (line: PurchaseLine): number => arrivalIfOrdered(line, origin, insight.today);
const arrival = ref<'lead-time' | 'confirmed'>('lead-time');
const confirmedDay = ref(dayOf(afterLeadTime(lines[0])));
const ordered = computed(() =>
  lines.map((line) => ({
    ...line,
    needed: line.arrives,
    arrives: arrival.value === 'confirmed' ? startOf(confirmedDay.value) : afterLeadTime(line),
  })),
);
const tooLate = computed(() => ordered.value.filter(({ arrives, needed }) => arrives > needed).length);
const what = lines.length === 1 ? describeAmount(lines[0].quantity, lines[0].item) : counted(lines.length, 'purchase');

function save(): void {
  const receipts = ordered.value;
  void edit.applyAndTell(`Mark ${what} as ordered`, (tables) => ({
    ...tables,
    receipts: withReceipts(tables.receipts, receipts),
  }));
  emit('ordered');
}
</script>

<template>
  <FormDialog
    :title="`Mark ${what} as ordered`"
    about="What is ordered becomes a receipt, and the plan counts on its date."
    action="Mark as ordered"
    is-ready
    stays-open
    @submit="save"
    @close="emit('close')"
  >
    <div class="arrival">
      <label>
        <input v-model="arrival" type="radio" name="arrival" value="lead-time" />Arrives after its lead time
        <span v-if="lines.length === 1" class="muted">{{ formatDay(afterLeadTime(lines[0])) }}</span>
      </label>
      <div>
        <label><input v-model="arrival" type="radio" name="arrival" value="confirmed" />Arrives on</label>
        <input
          v-model="confirmedDay"
          class="field"
          type="date"
          aria-label="Day of arrival"
          min="1970-01-01"
          max="2999-12-31"
          required
          :disabled="arrival !== 'confirmed'"
        />
      </div>
      <p v-if="tooLate" class="warning" role="status">
        {{ lines.length === 1 ? 'It' : `${formatQuantity(tooLate)} of them` }} will come later than the plan needs, so
        work will move.
      </p>
    </div>
  </FormDialog>
</template>

<style scoped>
.arrival {
  display: grid;
  gap: 8px;
}
.arrival > div,
.arrival label {
  display: flex;
  align-items: center;
  gap: 8px;
}
[type='radio'] {
  margin: 0;
}
</style>
