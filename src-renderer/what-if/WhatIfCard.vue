<script setup lang="ts">
import { Ellipsis } from '@lucide/vue';
import { computed, ref, useId } from 'vue';
import { describeProblem } from '../../src-core/plant/problems';
import { LONGEST_NAME, type WhatIf } from '../../src-core/what-if/change';
import ConfirmDialog from '../components/ConfirmDialog.vue';
import NameDialog from '../components/NameDialog.vue';
import { counted } from '../format';
import { useAppStore } from '../stores/app';
import { useWhatIfStore } from '../stores/what-ifs';
import { changeLines } from './change-words';
import ChangeList from './ChangeList.vue';
import { STATUS_WORDS } from './wording';

const { whatIf } = defineProps<{ whatIf: WhatIf }>();
const [app, whatIfs, menu] = [useAppStore(), useWhatIfStore(), useId()];
const mayChange = computed(() => app.readOnly === null);
const isTicked = computed({
  get: () => whatIfs.ticked.includes(whatIf.id),
  set: (value) => whatIfs.tick(whatIf.id, value),
});
const standing = computed(() => app.comparison.standings.find(({ id }) => id === whatIf.id));
const lines = computed(() => changeLines(app.plant!.tables, whatIf.changes, app.plant!.today));

const dialog = ref<'rename' | 'delete' | 'promote' | null>(null);
const name = ref('');
const nameProblem = computed(() => {
  if (name.value.length > LONGEST_NAME) return `A name may have at most ${LONGEST_NAME} characters.`;
  const isTaken = app.whatIfs.some((other) => other.id !== whatIf.id && other.name === name.value.trim());
  return isTaken ? 'Another what-if has this name.' : undefined;
});
const promotion = computed(() => {
  const misfits = lines.value.flatMap(({ setAside, changes }) => (setAside?.cause === 'misfit' ? changes : []));
  const without =
    misfits.length > 0 ? ` It goes without the ${counted(misfits.length, 'change')} marked as left out.` : '';
  return `The live plant gets its changes and its plan.${without} Nothing is published, and Undo takes it all back.`;
});

function conclude(request: Promise<unknown>): void {
  dialog.value = null;
  void request;
}
</script>

<template>
  <section :aria-label="whatIf.name">
    <header>
      <label :title="whatIf.name">
        <input v-model="isTicked" type="checkbox" :disabled="whatIf.isDamaged" />
        <strong>{{ whatIf.name }}</strong>
      </label>
      <button class="button quiet" :popovertarget="menu" aria-label="More" :disabled="!mayChange"><Ellipsis /></button>
      <div :id="menu" popover class="floating menu">
        <template v-if="!whatIf.isDamaged">
          <button :popovertarget="menu" popovertargetaction="hide" @click="[name, dialog] = [whatIf.name, 'rename']">
            Rename…
          </button>
          <button :popovertarget="menu" popovertargetaction="hide" @click="whatIfs.duplicate(whatIf.id)">
            Duplicate
          </button>
        </template>
        <button :popovertarget="menu" popovertargetaction="hide" @click="dialog = 'delete'">Delete…</button>
      </div>
    </header>
    <p v-if="whatIf.isDamaged" class="bad">
      Its changes cannot be read from the plant file. Delete it, or restore a backup.
    </p>
    <template v-else>
      <ChangeList :lines :may-drop="mayChange" @drop="whatIfs.drop(whatIf.id, $event.changes)" />
      <p v-if="standing?.problems.length" class="bad" role="alert">{{ describeProblem(standing.problems[0]) }}</p>
      <footer>
        <button class="link" @click="whatIfs.enter(whatIf.id, 'plan')">{{ mayChange ? 'Edit' : 'Open' }}</button>
        <button v-if="mayChange" class="link" :disabled="standing?.status !== 'solved'" @click="dialog = 'promote'">
          Promote…
        </button>
        <span class="spacer" />
        <span v-if="standing" class="muted">{{ STATUS_WORDS[standing.status] }}</span>
      </footer>
    </template>
    <NameDialog
      v-if="dialog === 'rename'"
      v-model="name"
      title="Rename the what-if"
      about="The name heads its column in the comparison."
      action="Rename"
      :problem="nameProblem"
      @confirm="conclude(whatIfs.rename(whatIf.id, $event))"
      @close="dialog = null"
    />
    <ConfirmDialog
      v-else-if="dialog === 'delete'"
      :title="`Delete “${whatIf.name}”?`"
      about="Its changes and its plan go for good. The live plant stays as it is."
      action="Delete it"
      @confirm="conclude(whatIfs.remove(whatIf.id))"
      @close="dialog = null"
    />
    <ConfirmDialog
      v-else-if="dialog === 'promote'"
      :title="`Make “${whatIf.name}” the live plan?`"
      :about="promotion"
      action="Promote it"
      @confirm="conclude(whatIfs.promote(whatIf))"
      @close="dialog = null"
    />
  </section>
</template>

<style scoped>
section {
  padding: 4px 6px 8px 35px;
  border-bottom: 1px solid var(--line);
}
header,
footer,
label {
  display: flex;
  align-items: center;
  gap: 8px;
}
label {
  flex: 1;
  min-width: 0;
  margin-left: -21px;
}
strong {
  min-width: 0;
  overflow-wrap: anywhere;
}
input {
  flex: none;
  margin: 0;
}
section > p,
footer {
  margin: 2px 6px 0 0;
  font-size: 12px;
}
footer {
  gap: 14px;
}
</style>
