<script setup lang="ts">
import { computed } from 'vue';
import type { Affected } from '../../../src-core/editing/removal';
import { headerOf, rowsOf, type AnyRow } from '../../../src-core/plant/columns';
import type { TableName } from '../../../src-core/plant/tables';
import FirstFew from '../../components/FirstFew.vue';
import LongTable from '../../components/LongTable.vue';
import { counted } from '../../format';
import { useNavigationStore } from '../../stores/navigation';
import { useLinesStore } from '../lines-store';
import { rowName, WORDS } from '../wording';

const MOST_NAMED = 6;

/** With `fates`, it also says what a deletion does to them. */
const { uses, fates } = defineProps<{ uses: Affected[]; fates?: boolean }>();
const emit = defineEmits<{ leave: [] }>();
const [held, navigation] = [useLinesStore(), useNavigationStore()];
const groups = computed(() => [...Map.groupBy(uses, ({ table, field }) => `${table} ${field}`).values()]);

const fateOf = ({ table, field, role }: Affected): string =>
  role === 'needs' ? 'Deleted too' : role === 'prefers' ? `${headerOf(table, field)} is cleared` : 'Kept as history';

function show(table: TableName, row: AnyRow): void {
  emit('leave');
  navigation.editRow(table, rowsOf(held.tables, table).indexOf(row));
}
</script>

<template>
  <LongTable
    v-slot="{ row: own }"
    label="Uses"
    :headers="['Table', 'Rows', fates ? 'What happens' : 'Column', 'Which']"
    :rows="groups"
  >
    <tr>
      <td>{{ WORDS[own[0].table].title }}</td>
      <td>{{ counted(own.length, 'row') }}</td>
      <td :class="{ bad: fates && own[0].role === 'needs' }">
        {{ fates ? fateOf(own[0]) : headerOf(own[0].table, own[0].field) }}
      </td>
      <td class="wide">
        <FirstFew v-slot="{ item: { table, row } }" :items="own" :most="MOST_NAMED"
          ><button class="link" @click="show(table, row)">{{ rowName(table, row) }}</button></FirstFew
        >
      </td>
    </tr>
  </LongTable>
</template>

<style scoped>
.link {
  display: block;
}
</style>
