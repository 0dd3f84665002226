// How far the work may stray from a plan.
import { ITEM } from './aliases';
import type { Table } from './column';
import { period } from './resources';

export const VARIATION_TABLES = {
  reliability: {
    help: 'How machines stray from the plan. Risk and quotes read it; no plan depends on it.',
    aliases: ['Machine reliability', 'Variation', 'Variability', '신뢰성', '설비신뢰성'],
    columns: {
      resource: {
        ...period.resource,
        help: "A machine, a work center, or blank for all. A blank cell takes its work center's value, or else that for all.",
      },
      runVariationPercent: {
        header: 'Run variation %',
        kind: 'number',
        unit: 'percent',
        most: 300,
        aliases: ['Run variation', 'Variation', 'Run time variation', 'Coefficient of variation', '작업시간편차'],
        help: 'The standard deviation of a run time, as a percentage of the planned one. At most 300.',
      },
      hoursBetweenFailures: {
        header: 'Hours between failures',
        kind: 'number',
        unit: 'hours',
        aliases: ['MTBF', 'MTTF', 'Mean time between failures', 'Time between failures', '평균고장간격'],
        help: 'The mean running time from one breakdown to the next. 0: it never breaks down.',
      },
      repairHours: {
        header: 'Repair hours',
        kind: 'number',
        unit: 'hours',
        most: 10_000,
        aliases: ['MTTR', 'Mean time to repair', 'Repair time', 'Repair', '평균수리시간'],
        help: 'The mean working time that a repair takes. At most 10,000.',
      },
    },
  },
  punctuality: {
    help: 'How late purchases and receipts come. Risk and quotes read it; no plan depends on it.',
    aliases: ['Supplier punctuality', 'Late supplies', 'Late deliveries', '입고지연'],
    columns: {
      item: { header: 'Item', kind: 'code', key: true, aliases: ITEM, help: 'An item, or blank for all others.' },
      latePercent: {
        header: 'Late %',
        kind: 'number',
        unit: 'percent',
        required: true,
        most: 100,
        aliases: ['Late percent', 'Late rate', 'Share late', '지연율'],
        help: 'How many of its deliveries come late, from 0 to 100.',
      },
      daysLate: {
        header: 'Days late',
        kind: 'number',
        unit: 'days',
        required: true,
        most: 365,
        aliases: ['Mean delay', 'Average delay', '지연일수'],
        help: 'The mean delay of those that are late, in calendar days. At most 365.',
      },
    },
  },
} as const satisfies Record<string, Table>;
