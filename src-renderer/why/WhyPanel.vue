<script setup lang="ts">
import { computed, onUnmounted, ref, watch } from 'vue';
import type { Explanation } from '../../src-core/explanation/explanation';
import { useAppStore } from '../stores/app';
import { useJitStore } from '../stores/jit';
import { useWhyStore } from '../stores/why';
import { hoursOf, sentenceOf } from './cause-words';
import CauseRow from './CauseRow.vue';
import PhraseText from './PhraseText.vue';
import RemedyList from './RemedyList.vue';

const FIRST_CAUSES = 4;

const { explanation } = defineProps<{ explanation: Explanation; origin: number }>();
const [app, jit, why] = [useAppStore(), useJitStore(), useWhyStore()];
const isLate = computed(() => explanation.done > explanation.order.due);
const title = computed(() => (isLate.value ? 'Why is this late?' : 'Where does its time go?'));

const showsAll = ref(false);
const folded = computed(() =>
  showsAll.value || explanation.shares.length <= FIRST_CAUSES + 1 ? [] : explanation.shares.slice(FIRST_CAUSES),
);
const shown = computed(() => explanation.shares.slice(0, explanation.shares.length - folded.value.length));

watch(
  () => explanation.order.id,
  () => ([showsAll.value, why.pointedCause] = [false, null]),
);
onUnmounted(() => (why.pointedCause = null));
</script>

<template>
  <section class="why" aria-label="Explanation">
    <h2>{{ title }}</h2>
    <p class="answer" aria-live="polite"><PhraseText :phrase="sentenceOf(explanation)" /></p>
    <p v-if="isLate && app.schedule?.method === 'jit'" class="answer muted">
      Just in time, its work starts as late as it can without ending later.
      <button class="link" @click="jit.showLateOrders()">See what is at fault</button>
    </p>
    <template v-if="shown.length">
      <h3 class="muted">
        From the plan start until it is done <strong>{{ hoursOf(explanation.done) }}</strong>
      </h3>
      <ul aria-label="Causes" @pointerleave="why.pointedCause = null" @focusout="why.pointedCause = null">
        <CauseRow
          v-for="share in shown"
          :key="`${explanation.order.id} ${share.key}`"
          :share
          :explanation
          :origin
          @pointerenter="why.pointedCause = share.key"
          @focusin="why.pointedCause = share.key"
        />
        <li v-if="folded.length" class="folded" @pointerenter="why.pointedCause = null">
          <button class="link" @click="showsAll = true">{{ folded.length }} smaller causes</button>
          <strong>{{ hoursOf(folded.reduce((sum, { seconds }) => sum + seconds, 0)) }}</strong>
        </li>
      </ul>
    </template>
    <RemedyList v-if="isLate" class="remedies" :origin />
  </section>
</template>

<style scoped>
.why {
  padding: 9px 12px 10px;
  border-bottom: 1px solid var(--line);
  font-size: 12px;
  overflow-wrap: anywhere;
}
h2 {
  font-size: 12px;
  font-weight: 600;
}
.answer {
  margin-top: 3px;
  font-size: 13px;
}
h3,
.folded {
  display: flex;
  justify-content: space-between;
  padding: 2px 0;
}
h3 {
  margin: 8px 0 2px;
  border-bottom: 1px solid var(--line);
  font: inherit;
}
.remedies {
  margin-top: 8px;
}
ul {
  margin: 0;
  padding: 0;
}
</style>
