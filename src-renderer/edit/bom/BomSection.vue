<script setup lang="ts">
import CodePicker from '../CodePicker.vue';
import TableGrid from '../TableGrid.vue';
import { useItems } from '../use-items';
import BomTree from './BomTree.vue';

const { item, choices, kindOf } = useItems('bom');
</script>

<template>
  <CodePicker v-model="item" label="Items" :choices />
  <TableGrid v-if="item === null" table="bom" />
  <div v-else :key="item" class="pane">
    <div class="upper">
      <BomTree :item direction="down" :kind-of @open="item = $event" />
      <BomTree :item direction="up" :kind-of @open="item = $event" />
    </div>
    <TableGrid table="bom" :scope="{ parent: item }">
      <h2 class="clipped">Components of {{ item }}</h2>
    </TableGrid>
  </div>
</template>

<style scoped src="../panes.css" />
<style scoped>
.pane > .upper {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 5fr) minmax(0, 4fr);
  height: 52%;
}
.upper > :first-child {
  border-right: 1px solid var(--line);
}
</style>
