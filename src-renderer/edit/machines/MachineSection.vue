<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { computed } from 'vue';
import { counted } from '../../format';
import { useAppStore } from '../../stores/app';
import { useCodesStore } from '../codes-store';
import { useLinesStore } from '../lines-store';
import { usePlaceStore } from '../place-store';
import TableGrid from '../TableGrid.vue';

const [app, held, codes, place] = [useAppStore(), useLinesStore(), useCodesStore(), usePlaceStore()];
const centers = computed(() => {
  const stepsOn = Map.groupBy(held.tables.routings, (row) => row.resource);
  const grouped = held.linesOf('machines').filter(({ row }) => row?.workCenter);
  return [...Map.groupBy(grouped, ({ row }) => row!.workCenter as string)].map(([code, machines]) => ({
    code,
    machines,
    steps: stepsOn.get(code)?.length ?? 0,
  }));
});
</script>

<template>
  <TableGrid table="machines" />
  <aside class="pane" aria-label="Work centers">
    <div class="tools"><h2>Work centers</h2></div>
    <p v-if="centers.length === 0" class="empty">
      Give machines that do the same work one Work center. A step that names it can then run on any of them.
    </p>
    <ul v-else>
      <li v-for="{ code, machines, steps } in centers" :key="code">
        <p class="head">
          <strong class="clipped">{{ code }}</strong>
          <button class="link" @click="codes.tracing = { kind: 'resource', code }">{{ counted(steps, 'step') }}</button>
          <button
            v-if="!app.readOnly"
            class="button quiet muted"
            :aria-label="`Rename ${code}`"
            title="Rename"
            @click="codes.renaming = { kind: 'resource', code }"
          >
            <Pencil />
          </button>
        </p>
        <p class="members">
          <button v-for="line in machines" :key="line.id" class="clipped" @click="place.show('machines', line)">
            {{ line.row?.machine }}
          </button>
        </p>
      </li>
    </ul>
  </aside>
</template>

<style scoped src="../panes.css" />
<style scoped>
aside.pane {
  flex: none;
  width: 290px;
  border-left: 1px solid var(--line);
}
ul {
  margin: 0;
  padding: 0;
  overflow: auto;
  list-style: none;
}
li {
  padding: 4px 6px 10px 12px;
  border-bottom: 1px solid var(--line);
}
.head {
  display: flex;
  align-items: center;
  gap: 4px;
  height: 28px;
}
.link {
  flex: none;
  margin-left: auto;
  font-size: 12px;
}
.members {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
}
.members > button {
  padding: 1px 7px;
  border-radius: 4px;
  background: var(--hover);
  font-size: 12px;
}
</style>
