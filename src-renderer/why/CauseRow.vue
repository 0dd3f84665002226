<script setup lang="ts">
import { computed, ref } from 'vue';
import { isOwnWork, rivalOf, type Share } from '../../src-core/explanation/explanation';
import { hoursOf, partName, remarkOn, titleOf } from './cause-words';
import { say } from './phrase';
import PhraseText from './PhraseText.vue';

const FIRST_PARTS = 2;

const { share, explanation, origin } = defineProps<{
  share: Share;
  explanation: { order: { id: string }; shares: Share[] };
  origin: number;
}>();
const isExpanded = ref(false);
const showsAll = computed(() => isExpanded.value || share.parts.length <= FIRST_PARTS + 1);

const parts = computed(() =>
  share.parts.slice(0, showsAll.value ? undefined : FIRST_PARTS).flatMap(({ name, seconds }, index) => {
    const lead = index > 0 ? ', ' : rivalOf(share.cause) ? 'behind ' : 'on ';
    const time = share.parts.length > 1 ? `\u00a0${hoursOf(seconds)}` : '';
    return say`${lead}${partName(share, name, explanation.order.id)}${time}`;
  }),
);
const remark = computed(() => remarkOn(share, origin));
const tone = computed(() => (isOwnWork(share.cause) ? 'own' : share.cause.kind === 'closed' ? 'closed' : 'hindrance'));
</script>

<template>
  <li>
    <PhraseText :phrase="titleOf(share)" />
    <i><i :class="tone" :style="{ width: `${(100 * share.seconds) / explanation.shares[0].seconds}%` }" /></i>
    <strong>{{ hoursOf(share.seconds) }}</strong>
    <small v-if="parts.length" class="muted">
      <PhraseText :phrase="parts" />
      <template v-if="!showsAll"
        >,
        <button class="link" @click="isExpanded = true">{{ share.parts.length - FIRST_PARTS }} more</button></template
      >
    </small>
    <small v-if="remark" class="muted">{{ remark }}</small>
  </li>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 56px minmax(46px, auto);
  align-items: baseline;
  gap: 0 6px;
  margin: 0 -12px;
  padding: 2px 12px;
}
li:hover {
  background: var(--hover);
}
i i {
  display: block;
  min-width: 1px;
  height: 7px;
  margin-left: auto;
}
.own {
  background: var(--work-lit);
}
.closed {
  background: var(--line-strong);
}
.hindrance {
  background: var(--warning);
}
strong {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
small {
  grid-column: 1 / -1;
  font-size: 11.5px;
}
</style>
