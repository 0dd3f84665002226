<script setup lang="ts">
import CodePicker from '../CodePicker.vue';
import TableGrid from '../TableGrid.vue';
import { useItems } from '../use-items';
import RoutingFlow from './RoutingFlow.vue';

const { item, choices } = useItems('routings');
</script>

<template>
  <CodePicker v-model="item" label="Items" :choices />
  <TableGrid v-if="item === null" table="routings" />
  <div v-else :key="item" class="pane">
    <RoutingFlow :item />
    <TableGrid table="routings" :scope="{ item }"><h2>Steps and alternatives</h2></TableGrid>
  </div>
</template>

<style scoped src="../panes.css" />
