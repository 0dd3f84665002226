import { defineStore } from 'pinia';
import { watch } from 'vue';
import type { TableName } from '../../src-core/plant/tables';
import { useAppStore } from './app';
import { perPlant } from './per-plant';
import { usePlanStore } from './plan';

export type ScreenId =
  | 'home'
  | 'plan'
  | 'load'
  | 'jit'
  | 'constraint'
  | 'allocation'
  | 'cycles'
  | 'material'
  | 'what-if'
  | 'risk'
  | 'quote'
  | 'replan'
  | 'dispatch'
  | 'plant';

export const useNavigationStore = defineStore('navigation', () => {
  const app = useAppStore();
  const screen = perPlant<ScreenId>('plan');
  // Who opens a plant that someone else is planning has come for its dispatch lists. Inflow alone gives no plan.
  watch(
    () => app.plant?.path,
    () => {
      if (app.readOnly?.holder && app.published) screen.value = 'dispatch';
      else if (app.plant?.tables.inflow.length && !app.plant.tables.orders.length) screen.value = 'cycles';
    },
    { immediate: true },
  );

  // What a screen has been asked to bring into view. It sets this to null once it has.
  const wantedMachine = perPlant<string | null>(null);
  const wantedItem = perPlant<string | null>(null);
  const wantedRow = perPlant<{ table: TableName; index?: number } | null>(null);

  function showOrder(order: string): void {
    screen.value = 'plan';
    usePlanStore().reveal(order);
  }

  function showMachine(machine: string): void {
    [screen.value, wantedMachine.value] = ['plan', machine];
  }

  function showStock(item: string): void {
    [screen.value, wantedItem.value] = ['material', item];
  }

  function editRow(table: TableName, index?: number): void {
    [screen.value, wantedRow.value] = ['plant', { table, index }];
  }

  return { screen, wantedMachine, wantedItem, wantedRow, showOrder, showMachine, showStock, editRow };
});
