// An allocation's lots as jobs, each with its machine and day.
import { quantityOf, tidy } from '../../common/quantities';
import { lotSizes } from '../../netting/lots';
import type { Item } from '../../plant/model';
import type { Allocation, Lot, Shortfall } from '../allocation';
import { machineLoads, pairUses, type MachineLoad, type PairUse } from '../views';

export interface Placement {
  machine: string;
  day: number;
  quantity: number;
  /** The allocation had no room for it in time. */
  isShort: boolean;
}

/** A unit that runs into the next day is counted on the day it begins. */
function unitsBegun(lots: Lot[]): Lot[] {
  const total = tidy(quantityOf(lots));
  let [made, begun] = [0, 0];
  return lots.flatMap((lot) => {
    made += lot.quantity;
    const quantity = tidy(Math.min(total, Math.ceil(made - 1e-6)) - begun);
    begun += quantity;
    return quantity > 1e-6 ? { ...lot, quantity } : [];
  });
}

/** The first day from which the machine has that many minutes to spare before it has other work that they would delay. */
function firstRoom({ capacity, load }: MachineLoad, from: number, minutes: number): number {
  let [start, room] = [from, 0];
  for (let day = from; day < load.length; day++) {
    if (load[day] > 0) [start, room] = [day, 0];
    room += capacity[day] - load[day];
    if (room >= minutes) break;
  }
  return start;
}

function book({ capacity, load }: MachineLoad, from: number, minutes: number): void {
  for (let day = from; day < load.length && minutes > 0; day++) {
    const taken = day === load.length - 1 ? minutes : Math.min(minutes, Math.max(0, capacity[day] - load[day]));
    [load[day], minutes] = [load[day] + taken, minutes - taken];
  }
}

/** What is short is still made, as soon as that delays nothing else, and on a machine that is tooled if there is one. */
function placeShortfall(short: Shortfall, uses: PairUse[], loads: Map<string, MachineLoad>): Placement {
  const reluctance = ({ rule, isNewTooling, toolingCost }: PairUse): number =>
    rule === 'forbid' ? Number.MAX_VALUE : isNewTooling ? 0 : toolingCost;
  const [{ use, day, minutes }] = uses
    .map((use) => {
      const minutes = use.minutes * short.quantity;
      return { use, minutes, day: firstRoom(loads.get(use.machine)!, Math.max(short.first, short.due), minutes) };
    })
    .sort((a, b) => reluctance(a.use) - reluctance(b.use) || a.day - b.day);
  book(loads.get(use.machine)!, day, minutes);
  return { machine: use.machine, day, quantity: short.quantity, isShort: true };
}

/** By order. None is larger than its item's Max lot. */
export function placementsOf(allocation: Allocation, itemOf: (order: string) => Item): Map<string, Placement[]> {
  const [placements, unrounded] = [new Map<string, Placement[]>(), new Set(allocation.unrounded)];
  function add(order: string, placement: Placement): void {
    if (!placements.has(order)) placements.set(order, []);
    for (const quantity of lotSizes(itemOf(order), placement.quantity, Infinity))
      placements.get(order)!.push({ ...placement, quantity });
  }
  for (const [order, lots] of Map.groupBy(allocation.whole.lots, (lot) => lot.order)) {
    for (const { machine, day, quantity } of unrounded.has(order) ? unitsBegun(lots) : lots)
      add(order, { machine, day, quantity, isShort: false });
  }
  const uses = Map.groupBy(pairUses(allocation), ({ item }) => item);
  const loads = new Map(machineLoads(allocation).map((load) => [load.machine, load]));
  for (const short of allocation.whole.shortfall) add(short.order, placeShortfall(short, uses.get(short.item)!, loads));
  return placements;
}
