import type { Component } from 'vue';
import type { Grid } from '../../src-core/reports/grid';
import ComparedRisks from '../risk/ComparedRisks.vue';
import ChartsView from './charts/ChartsView.vue';
import { figuresGrid, loadGrid, ordersGrid } from './comparison-grids';
import type { Side } from './side';
import FiguresView from './tables/FiguresView.vue';
import LoadView from './tables/LoadView.vue';
import OrdersView from './tables/OrdersView.vue';

export interface ComparisonView {
  id: string;
  label: string;
  /** Its prop `sides` has two or more, of which the first is the one that differences count from. */
  component: Component;
  /** It is part of the printout, where it gets the prop `isPrinted` too. */
  prints?: true;
  /** Its sheets of the exported workbook. */
  grids?(sides: Side[]): Grid[];
}

/** The views of the comparison, in the order of their tabs. */
export const VIEWS: ComparisonView[] = [
  { id: 'figures', label: 'Key figures', component: FiguresView, prints: true, grids: (sides) => [figuresGrid(sides)] },
  { id: 'orders', label: 'Orders', component: OrdersView, prints: true, grids: (sides) => [ordersGrid(sides)] },
  { id: 'load', label: 'Machine load', component: LoadView, prints: true, grids: (sides) => [loadGrid(sides)] },
  { id: 'charts', label: 'Charts', component: ChartsView },
  { id: 'risk', label: 'Risk', component: ComparedRisks },
];
