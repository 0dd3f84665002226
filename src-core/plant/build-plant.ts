import { applyProgress } from '../progress/apply-progress';
import { buildMachines } from './build-machines';
import type { Aid, Draw, Item, Machine, Option, Plant, Step } from './model';
import { PLAN_START, type PairRule, type PlantTables, type Row } from './tables';
import { DAY, endOf, MINUTE, startOf, wholeSeconds } from './time';

/** The plan start in seconds since 1970. `today` serves a plant that sets none. */
export function planStart(tables: PlantTables, today: string): number {
  return startOf(tables.settings.find((row) => row.setting === PLAN_START)?.value ?? today);
}

function newItem(index: number, id: string, row?: Row<'items'>): Item {
  return {
    index,
    id,
    kind: 'bought',
    family: row?.family ?? id,
    stock: row?.stock ?? 0,
    leadSeconds: wholeSeconds(((row?.leadDays ?? 0) * DAY) / MINUTE),
    price: row?.price ?? null,
    cost: row?.cost ?? null,
    holdingCost: row?.holdingCost ?? 0,
    maxLot: row?.maxLot ?? Infinity,
    daysEarly: row?.daysEarly ?? Infinity,
    steps: [],
    draws: [],
    receipts: [],
    pairRules: new Map(),
  };
}

function buildSteps(tables: PlantTables, machines: Machine[], aids: Aid[], itemOf: (id: string) => Item): Step[] {
  const machineById = new Map(machines.map((machine) => [machine.id, machine]));
  const workCenters = Map.groupBy(machines, (machine) => machine.workCenter);
  const aidById = new Map(aids.map((aid) => [aid.id, aid]));

  function optionsOf(rows: Row<'routings'>[]): Option[] {
    const options = new Map<Machine, Option>();
    for (const row of rows) {
      const named = machineById.get(row.resource);
      for (const machine of named ? [named] : workCenters.get(row.resource)!) {
        if (!named && options.has(machine)) continue;
        options.set(machine, {
          machine,
          setupSeconds: wholeSeconds(row.setupMinutes ?? 0),
          runMinutes: row.runMinutes ?? 0,
          fixedMinutes: row.fixedMinutes ?? 0,
          waitSeconds: wholeSeconds(row.waitMinutes ?? 0),
          transferLot: row.transferLot ?? Infinity,
          aid: row.aid === null ? null : aidById.get(row.aid)!,
          unitCost: row.unitCost ?? 0,
          toolingCost: row.toolingCost ?? 0,
        });
      }
    }
    return [...options.values()];
  }

  const steps: Step[] = [];
  for (const [id, routing] of Map.groupBy(tables.routings, (row) => row.item)) {
    const item = itemOf(id);
    item.kind = 'made';
    for (const [number, rows] of [...Map.groupBy(routing, (row) => row.step)].sort((a, b) => a[0] - b[0])) {
      const step = { index: steps.length, item, number, options: optionsOf(rows) };
      steps.push(step);
      item.steps.push(step);
    }
  }
  return steps;
}

function addDraws(bom: Row<'bom'>[], itemOf: (id: string) => Item): void {
  const pending = Map.groupBy(bom, (row) => itemOf(row.parent));
  for (const parent of pending.keys()) if (parent.kind === 'bought') parent.kind = 'phantom';

  function drawsOf(parent: Item): Draw[] {
    const lines = pending.get(parent);
    if (!lines) return parent.draws;
    pending.delete(parent);
    // One draw for each component and step, or phantoms that share parts would multiply without end.
    const draws = new Map<string, Draw>();
    for (const line of lines) {
      const [component, perUnit] = [itemOf(line.component), line.quantity * (1 + (line.scrapPercent ?? 0) / 100)];
      const stepPosition = Math.max(
        0,
        parent.steps.findIndex((step) => step.number === line.step),
      );
      for (const { item, quantity } of component.kind === 'phantom'
        ? drawsOf(component)
        : [{ item: component, quantity: 1 }]) {
        const key = `${item.index} ${stepPosition}`;
        draws.set(key, { item, stepPosition, quantity: quantity * perUnit + (draws.get(key)?.quantity ?? 0) });
      }
    }
    return (parent.draws = [...draws.values()].filter((draw) => draw.quantity > 0));
  }
  for (const parent of [...pending.keys()]) drawsOf(parent);
}

/** Resolves tables that have passed validation. `today` is the plan start of a plant that sets none. */
export function buildPlant(tables: PlantTables, today: string): Plant {
  const origin = planStart(tables, today);
  const machines = buildMachines(tables, origin);
  const aids = tables.aids.map((row, index) => ({ index, id: row.aid, count: row.count ?? 1 }));
  const items = new Map(tables.items.map((row, index) => [row.item, newItem(index, row.item, row)]));
  function itemOf(id: string): Item {
    if (!items.has(id)) items.set(id, newItem(items.size, id));
    return items.get(id)!;
  }
  const after = (moment: string): number => Math.max(0, startOf(moment) - origin);

  const steps = buildSteps(tables, machines, aids, itemOf);
  addDraws(tables.bom, itemOf);
  for (const row of tables.receipts) itemOf(row.item).receipts.push({ time: after(row.date), quantity: row.quantity });
  for (const item of items.values()) item.receipts.sort((a, b) => a.time - b.time);
  for (const row of tables.pairs) itemOf(row.item).pairRules.set(row.resource, row.rule.toLowerCase() as PairRule);
  const { issued, overdrafts } = applyProgress(tables, items, origin);
  const issuedByOrder = Map.groupBy(issued.values(), (job) => job.order);
  const orders = tables.orders.map((row, index) => ({
    index,
    id: row.order,
    item: itemOf(row.item),
    quantity: row.quantity,
    due: row.due === null ? Infinity : endOf(row.due) - origin,
    release: row.release === null ? 0 : after(row.release),
    weight: row.weight ?? 1,
    customer: row.customer,
    issued: issuedByOrder.get(row.order) ?? [],
  }));
  const pins = Map.groupBy(
    tables.pins.map((row) => ({ ...row, start: startOf(row.start) - origin })),
    (pin) => pin.job,
  );
  const jobNumbers = new Set(tables.issued.map((row) => row.job));
  return { origin, machines, aids, items: [...items.values()], steps, orders, pins, jobNumbers, issued, overdrafts };
}
