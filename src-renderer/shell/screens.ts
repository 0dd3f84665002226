import { ChartGantt, ClipboardList } from '@lucide/vue';
import type { Component } from 'vue';
import DispatchScreen from '../dispatch/DispatchScreen.vue';
import PlanScreen from '../plan/PlanScreen.vue';
import type { ScreenId } from '../stores/navigation';

/** The screens of an open plant, in the order of the navigation rail. */
export const SCREENS: Record<ScreenId, { title: string; icon: Component; component: Component }> = {
  plan: { title: 'Plan', icon: ChartGantt, component: PlanScreen },
  dispatch: { title: 'Dispatch', icon: ClipboardList, component: DispatchScreen },
};
