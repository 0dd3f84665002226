<script setup lang="ts">
import { MoveRight, Plus } from '@lucide/vue';
import { computed } from 'vue';
import { counted, formatQuantity } from '../../format';
import { useAppStore } from '../../stores/app';
import { useLinesStore } from '../lines-store';
import { usePlaceStore } from '../place-store';
import { useTypingStore } from '../typing-store';
import { flowOf, type FlowStep } from './flow';

const STEP_GAP = 10;

const { item } = defineProps<{ item: string }>();
const [app, held, place, typing] = [useAppStore(), useLinesStore(), usePlaceStore(), useTypingStore()];
const steps = computed(() => flowOf(held.tables, held.linesOf('routings'), item));

/** Begins a row with its step number, and leaves the planner in the cell of its machine. */
async function begin(number: number, beside?: FlowStep): Promise<void> {
  const [lines, above] = [held.linesOf('routings'), beside?.alternatives.at(-1)!.line];
  const [line] = held.add('routings', 1, { item }, above && lines[lines.indexOf(above) + 1]);
  await typing.enter('routings', [[line, 'step', String(number)]], 'Add step');
  place.show('routings', line);
}
</script>

<template>
  <section class="upper" aria-label="Flow">
    <div class="tools">
      <h2 class="clipped">{{ item }}</h2>
      <span class="muted">{{
        steps.length ? counted(steps.length, 'step') : 'It has no steps, so it is not made here.'
      }}</span>
      <span class="spacer" />
      <button v-if="!app.readOnly" class="button quiet" @click="begin((steps.at(-1)?.number ?? 0) + STEP_GAP)">
        <Plus />{{ steps.length ? 'Next' : 'First' }} step
      </button>
    </div>
    <p v-if="steps.length === 0" class="empty">To make it here, choose First step, and type its machine and minutes.</p>
    <ol v-else>
      <li v-for="(step, at) in steps" :key="step.number" :aria-label="`Step ${step.number}`">
        <MoveRight v-if="at > 0" class="arrow" />
        <h3>
          Step {{ step.number }}
          <button
            v-if="!app.readOnly"
            class="link"
            :aria-label="`Add an alternative to step ${step.number}`"
            @click="begin(step.number, step)"
          >
            <Plus />Alternative
          </button>
        </h3>
        <template v-for="({ line, resource, machines, facts }, choice) in step.alternatives" :key="line.id">
          <span v-if="choice > 0" class="or muted">or</span>
          <button class="box" :title="resource" @click="place.show('routings', line)">
            <strong class="clipped">{{ resource }}</strong>
            <span v-if="machines" class="clipped muted">Any of {{ machines }}</span>
            <span v-for="fact in facts" :key="fact" class="clipped muted" :title="fact">{{ fact }}</span>
          </button>
        </template>
        <button
          v-for="{ component, quantity, step: named } in step.drawn"
          :key="`${named} ${component}`"
          class="drawn clipped"
          :title="`Draws ${formatQuantity(quantity)} × ${component}`"
          @click="place.showItem('bom', item)"
        >
          ↑ {{ formatQuantity(quantity) }} × {{ component }}
        </button>
      </li>
    </ol>
  </section>
</template>

<style scoped src="../panes.css" />
<style scoped>
.empty {
  display: grid;
  place-content: center;
  width: 100%;
  height: min(270px, 36vh);
  background: var(--ground);
}
ol {
  display: flex;
  gap: 26px;
  height: min(270px, 36vh);
  margin: 0;
  padding: 12px 14px;
  overflow: auto;
  background: var(--ground);
  list-style: none;
}
li {
  position: relative;
  display: grid;
  flex: 1 0 140px;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 3px;
  max-width: 220px;
  font-size: 12px;
}
h3 {
  display: flex;
  justify-content: space-between;
  color: var(--muted);
  font-size: 12px;
  font-weight: 500;
}
.link {
  display: flex;
  align-items: center;
  gap: 2px;
}
.link .lucide {
  width: 12px;
  height: 12px;
}
.arrow {
  position: absolute;
  top: 29px;
  left: -21px;
  color: var(--muted);
}
.box {
  display: grid;
  padding: 6px 8px;
  border: 1px solid var(--line-strong);
  border-top: 3px solid var(--work-lit);
  border-radius: 5px;
  background: var(--surface);
}
.box:hover {
  border-color: var(--accent);
}
.or {
  line-height: 1;
  text-align: center;
}
.drawn {
  color: var(--muted);
  font-size: 11.5px;
}
.drawn:hover {
  color: var(--accent);
}
</style>
