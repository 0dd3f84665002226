import {
  Boxes,
  CalendarCheck,
  CalendarSync,
  ChartColumn,
  ChartGantt,
  ClipboardList,
  Dices,
  Drum,
  Factory,
  FlaskConical,
  Grid3x3,
  House,
  Repeat2,
  Timer,
} from '@lucide/vue';
import type { Component } from 'vue';
import AllocationScreen from '../allocation/AllocationScreen.vue';
import ConstraintScreen from '../constraint/ConstraintScreen.vue';
import CyclesScreen from '../cycles/CyclesScreen.vue';
import DispatchScreen from '../dispatch/DispatchScreen.vue';
import PlantScreen from '../edit/PlantScreen.vue';
import HomeScreen from '../home/HomeScreen.vue';
import JitScreen from '../jit/JitScreen.vue';
import LoadScreen from '../load/LoadScreen.vue';
import MaterialScreen from '../material/MaterialScreen.vue';
import PlanScreen from '../plan/PlanScreen.vue';
import QuoteScreen from '../quote/QuoteScreen.vue';
import ReplanScreen from '../replan/ReplanScreen.vue';
import RiskScreen from '../risk/RiskScreen.vue';
import type { ScreenId } from '../stores/navigation';
import WhatIfScreen from '../what-if/WhatIfScreen.vue';

/** The screens of an open plant, in the order of the navigation rail. */
export const SCREENS: Record<ScreenId, { title: string; icon: Component; component: Component }> = {
  home: { title: 'Home', icon: House, component: HomeScreen },
  plan: { title: 'Plan', icon: ChartGantt, component: PlanScreen },
  load: { title: 'Load', icon: ChartColumn, component: LoadScreen },
  jit: { title: 'Just in time', icon: Timer, component: JitScreen },
  constraint: { title: 'Constraint', icon: Drum, component: ConstraintScreen },
  allocation: { title: 'Allocation', icon: Grid3x3, component: AllocationScreen },
  cycles: { title: 'Changeovers', icon: Repeat2, component: CyclesScreen },
  material: { title: 'Material', icon: Boxes, component: MaterialScreen },
  'what-if': { title: 'What if', icon: FlaskConical, component: WhatIfScreen },
  risk: { title: 'Risk', icon: Dices, component: RiskScreen },
  quote: { title: 'Quote', icon: CalendarCheck, component: QuoteScreen },
  replan: { title: 'Progress', icon: CalendarSync, component: ReplanScreen },
  dispatch: { title: 'Dispatch', icon: ClipboardList, component: DispatchScreen },
  plant: { title: 'Plant', icon: Factory, component: PlantScreen },
};
