// What is allowed but is often a slip. These are warnings: the plant is planned as it stands.
import { reviewProgress } from '../progress/review-progress';
import { planStart } from './build-plant';
import { codesIn, itemCodes, union } from './known-codes';
import type { Problem } from './problems';
import { PLAN_START, type PlantTables } from './tables';
import { dayOf, HORIZON, HOUR, secondsOfDay } from './time';
import { neverOpenMachines } from './validate-calendars';
import { unknownCodes } from './validate-references';

function doubtfulItems(tables: PlantTables): Problem[] {
  const { listed, made, defined, components } = itemCodes(tables);
  const built = union(
    made,
    codesIn(tables.bom, (row) => row.parent),
  );
  const bought = (code: string): string => `"${code}" has no routing and no BOM, so it is bought, not made.`;
  const warnings = unknownCodes(tables, ['orders', 'item'], built, bought);
  if (listed.size === 0) return warnings;

  const used = union(
    listed,
    components,
    codesIn(tables.orders, (row) => row.item),
  );
  const unused = (code: string): string => `"${code}" is not in the items table, and no order or BOM needs it.`;
  const unlisted = (code: string): string => `"${code}" is not in the items table, so it is bought with no lead time.`;
  return warnings.concat(
    unknownCodes(tables, ['routings', 'item'], used, unused),
    unknownCodes(tables, ['bom', 'parent'], used, unused),
    unknownCodes(tables, ['bom', 'component'], defined, unlisted),
  );
}

function unknownFamilies(tables: PlantTables): Problem[] {
  const familyOf = new Map(tables.items.map((row) => [row.item, row.family]));
  const families = union(
    codesIn(tables.routings, ({ item }) => familyOf.get(item) ?? item),
    codesIn([...tables.items, ...tables.machines], (row) => row.family),
  ).add('*');
  const explain = (code: string): string => `No item has the family "${code}", so this row never applies.`;
  return (['from', 'to'] as const).flatMap((field) => unknownCodes(tables, ['changeovers', field], families, explain));
}

function unknownSettings(tables: PlantTables): Problem[] {
  const explain = (name: string): string => `"${name}" is not a setting, and has no effect.`;
  return unknownCodes(tables, ['settings', 'setting'], new Set([PLAN_START]), explain);
}

function closedMachines(tables: PlantTables, today: string): Problem[] {
  const closed = neverOpenMachines(tables, planStart(tables, today));
  return tables.machines.flatMap(({ machine }, index) => {
    const message = `Machine "${machine}" is never open: downtime covers all its working time.`;
    return closed.has(machine) ? { table: 'machines', index, message } : [];
  });
}

function dueAtMidnight({ orders }: PlantTables): Problem[] {
  const dues = orders.flatMap((row) => row.due ?? []);
  if (dues.filter((due) => due.endsWith(' 00:00:00')).length * 2 <= dues.length) return [];
  const message = 'Most orders are due at 00:00, the start of its day. For the end of the day, leave the time out.';
  return [{ table: 'orders', column: 'Due', message }];
}

function dueLongAgo(tables: PlantTables, today: string): Problem[] {
  const earliest = dayOf(planStart(tables, today) - HORIZON);
  return tables.orders.flatMap(({ due }, index) => {
    if (due === null || due >= earliest) return [];
    const message = `${due} is over ten years ago, so this order outweighs all others. If it stands for no date, leave it blank.`;
    return { table: 'orders', index, column: 'Due', message };
  });
}

function doubtfulShifts({ shifts, machines }: PlantTables): Problem[] {
  if (shifts.length > 0 && machines.every(({ calendar }) => calendar === null))
    return [
      {
        table: 'shifts',
        message: 'No machine names a Calendar, so all work around the clock and these shifts do not apply.',
      },
    ];
  return shifts.flatMap(({ from, to }, index) => {
    const hoursClosed = (secondsOfDay(from) - secondsOfDay(to)) / HOUR;
    if (hoursClosed <= 0 || hoursClosed >= 8 || from > '12:00' || to < '01:00') return [];
    const message = `This shift lasts until ${to} on the next day. If it ends in the afternoon, write the time on the 24-hour clock.`;
    return { table: 'shifts', index, column: 'To', message };
  });
}

function noOrders({ orders, inflow }: PlantTables): Problem[] {
  const message = 'The table has no rows, so there is nothing to plan.';
  return orders.length + inflow.length === 0 ? [{ table: 'orders', message }] : [];
}

function timelessSteps({ routings }: PlantTables): Problem[] {
  return routings.flatMap(({ item, step, runMinutes, fixedMinutes }, index) => {
    const message = `Step ${step} of "${item}" has neither Run min nor Fixed min, so it takes no time. Write 0 if that is meant.`;
    return runMinutes === null && fixedMinutes === null ? { table: 'routings', index, column: 'Run min', message } : [];
  });
}

function harmlessFailures({ reliability }: PlantTables): Problem[] {
  if (reliability.some(({ repairHours }) => repairHours !== null)) return [];
  const index = reliability.findIndex(({ hoursBetweenFailures }) => hoursBetweenFailures);
  const message = 'No row has Repair hours, so breakdowns take no time.';
  return index < 0 ? [] : [{ table: 'reliability', index, column: 'Repair hours', message }];
}

/** For tables that have passed validation. */
export function reviewTables(tables: PlantTables, today: string): Problem[] {
  const reviews = [
    unknownSettings,
    closedMachines,
    doubtfulItems,
    timelessSteps,
    unknownFamilies,
    noOrders,
    dueAtMidnight,
    dueLongAgo,
    doubtfulShifts,
    harmlessFailures,
    reviewProgress,
  ];
  return reviews.flatMap((review) => review(tables, today));
}
