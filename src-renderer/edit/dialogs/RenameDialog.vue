<script setup lang="ts">
import { computed, ref } from 'vue';
import type { CodeKind } from '../../../src-core/editing/codes';
import { renamed, writtenCodes } from '../../../src-core/editing/rename';
import { usesOf } from '../../../src-core/editing/uses';
import { tidy } from '../../../src-core/plant/cells/raw-cell';
import NameDialog from '../../components/NameDialog.vue';
import { counted } from '../../format';
import { useLinesStore } from '../lines-store';
import { useTypingStore } from '../typing-store';
import { KIND_NOUNS } from '../wording';

const { kind, code } = defineProps<{ kind: CodeKind; code: string }>();
const emit = defineEmits<{ close: [] }>();
const [held, typing, name] = [useLinesStore(), useTypingStore(), ref(code)];
const [taken, cells] = [writtenCodes(held.tables, kind), usesOf(held.tables, kind, new Set([code])).length];
const problem = computed(() => {
  const wanted = tidy(name.value);
  return wanted !== code && taken.has(wanted) ? `Another ${KIND_NOUNS[kind]} is called “${wanted}”.` : undefined;
});

function rename(to: string): void {
  if (to !== code)
    void typing.change(`Rename ${code} to ${to}`, (tables) => renamed(tables, kind, new Map([[code, to]])));
  emit('close');
}
</script>

<template>
  <NameDialog
    v-model="name"
    :title="`Rename “${code}”`"
    :about="`It is written in ${counted(cells, 'cell')}. All of them follow.`"
    action="Rename"
    :problem
    @confirm="rename"
    @close="emit('close')"
  />
</template>
