<script setup lang="ts">
import { computed } from 'vue';
import { defaultDispatchDay } from '../../src-core/dispatch/dispatch-lists';
import { startOf } from '../../src-core/plant/time';
import { formatClockSpan, formatFullDay } from '../format';
import { useDispatchStore } from '../stores/dispatch';

const dispatch = useDispatchStore();
const hasOtherWork = computed(() => [...dispatch.sheets.values()].flat().some(({ rows }) => rows.length > 0));
const otherDay = computed(() => defaultDispatchDay(dispatch.plan!.plant, dispatch.plan!.schedule, dispatch.day));
</script>

<template>
  <div class="empty" role="status">
    <p>
      No work is planned{{ dispatch.only === null ? '' : ` on ${dispatch.only}` }} for
      {{ formatFullDay(startOf(dispatch.day))
      }}{{ dispatch.shift && `, ${formatClockSpan(dispatch.shift.from, dispatch.shift.to)}` }}.
    </p>
    <button v-if="hasOtherWork" class="button" @click="dispatch.only = null">Show all lists</button>
    <button v-else-if="dispatch.shift" class="button" @click="dispatch.chosenShift = ''">Show the whole day</button>
    <button v-else-if="dispatch.plan!.schedule.operations.length" class="button" @click="dispatch.chosenDay = otherDay">
      Go to {{ formatFullDay(startOf(otherDay)) }}
    </button>
  </div>
</template>
