// What is allowed but is often a slip. These are warnings: the plant is planned as it stands.
import { planStart } from './build-plant';
import { codesIn, itemCodes, union } from './known-codes';
import type { Problem } from './problems';
import { PLAN_START, type PlantTables } from './tables';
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
  if (dues.length === 0 || !dues.every((due) => due.endsWith(' 00:00:00'))) return [];
  const message = 'Every order is due at 00:00, the start of its day. For the end of the day, leave the time out.';
  return [{ table: 'orders', column: 'Due', message }];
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
  ];
  return reviews.flatMap((review) => review(tables, today));
}
