<script setup lang="ts">
import { computed, ref } from 'vue';
import { containing } from '../components/containing';
import VirtualList from '../components/VirtualList.vue';

/** The model is null for the rows of all the codes, as one list. */
const { choices } = defineProps<{ label: string; choices: { code: string; about: string }[] }>();
const chosen = defineModel<string | null>({ required: true });
const search = ref('');
const matching = computed(() => {
  const matches = containing(search.value);
  return choices.filter(({ code }) => matches(code));
});
</script>

<template>
  <aside class="pane" :aria-label="`Choice of ${label.toLowerCase()}`">
    <div class="tools">
      <input
        v-model="search"
        class="field"
        type="search"
        :placeholder="`Find in ${label.toLowerCase()}`"
        :aria-label="`Find in ${label.toLowerCase()}`"
      />
    </div>
    <button class="all" :aria-pressed="chosen === null" @click="chosen = null">All, as one list</button>
    <VirtualList
      v-if="matching.length"
      v-slot="{ item }"
      :label
      :items="matching"
      :row-height="30"
      :is-selected="({ code }) => code === chosen"
      @pick="chosen = $event.code"
    >
      <p :title="item.code">
        <span class="clipped">{{ item.code }}</span>
        <small>{{ item.about }}</small>
      </p>
    </VirtualList>
    <p v-else class="empty">
      {{ choices.length ? `Nothing matches “${search}”.` : `There are no ${label.toLowerCase()} yet.` }}
    </p>
  </aside>
</template>

<style scoped src="./panes.css" />
<style scoped>
aside.pane {
  flex: none;
  width: 232px;
  border-right: 1px solid var(--line);
}
.field {
  width: 100%;
}
.all {
  flex: none;
  height: 30px;
  padding: 0 12px;
  border-bottom: 1px solid var(--line-strong);
  color: var(--accent);
}
.all:hover {
  background: var(--hover);
}
.all[aria-pressed='true'] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
</style>
