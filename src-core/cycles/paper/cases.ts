// Park's three cases as plants, with one of his time units to a day, and the figures that he prints.
import { blankRow } from '../../plant/columns';
import { emptyTables, PLAN_START, type PlantTables, type Row } from '../../plant/tables';
import { DAY, MINUTE } from '../../plant/time';
import type { Rule } from '../settings';

export const PAPER_START = '2027-01-04';
export const PAPER_DAYS = 100_000;

const MACHINE = 'M1';
const CHANGEOVER_DAYS = 60;
const ITEMS = [
  { item: 'P1', holdingCost: 0.00833, runDays: 15, setupCost: 200 },
  { item: 'P2', holdingCost: 0.0075, runDays: 15, setupCost: 300 },
  { item: 'P3', holdingCost: 0.00104, runDays: 12, setupCost: 500 },
];
const DAYS_BETWEEN_ARRIVALS = [
  [150, 150, 120],
  [60, 90, 120],
  [45, 60, 48],
];

/** Cost over bound, by case and then by noise. */
export const PAPER_RATIOS: Partial<Record<Rule, number[][]>> = {
  'perkins-kumar': [
    [9.531, 9.803, 8.181],
    [5.282, 5.252, 5.055],
    [1.84, 1.881, 1.735],
  ],
  lin: [
    [8.878, 9.013, 8.069],
    [4.825, 4.755, 4.833],
    [1.671, 1.671, 1.69],
  ],
  dbl: [
    [1.878, 1.794, 1.77],
    [1.097, 1.117, 1.072],
    [1.111, 1.123, 1.092],
  ],
};

const inMinutes = (days: number): number => (days * DAY) / MINUTE;

export const paperCases = (): PlantTables[] =>
  DAYS_BETWEEN_ARRIVALS.map((gaps) => ({
    ...emptyTables(),
    settings: [{ setting: PLAN_START, value: PAPER_START }],
    machines: [{ ...(blankRow('machines') as Row<'machines'>), machine: MACHINE }],
    items: ITEMS.map(({ item, holdingCost }) => ({ ...(blankRow('items') as Row<'items'>), item, holdingCost })),
    routings: ITEMS.map(({ item, runDays, setupCost }) => ({
      ...(blankRow('routings') as Row<'routings'>),
      item,
      step: 10,
      resource: MACHINE,
      setupMinutes: inMinutes(CHANGEOVER_DAYS),
      runMinutes: inMinutes(runDays),
      setupCost,
    })),
    inflow: ITEMS.map(({ item }, i) => ({
      resource: MACHINE,
      item,
      from: PAPER_START,
      waiting: 0,
      perDay: 1 / gaps[i],
    })),
  }));
