import type { NetOrder } from '../../netting/netted';
import { machineNumbers, runningAt } from '../../plant/look-ups';
import type { Pin, Plant } from '../../plant/model';
import { modeOn, NONE, type Shop } from '../../shop/shop';

/** An operation that no method may move: it is pinned, or it is running. */
export interface Fixture {
  op: number;
  /** NONE if that is not known, or if the step can no longer run there. */
  machine: number;
  /** Null: it is running, and goes on as soon as it can. */
  pin: Pin | null;
}

export function fixturesOf(plant: Plant, netting: NetOrder[], shop: Shop): Fixture[] {
  const machines = machineNumbers(plant);
  const fixtures: Fixture[] = [];
  let op = 0;
  for (const { jobs } of netting) {
    for (const { name, item, running } of jobs) {
      const pins = name === null ? undefined : plant.pins.get(name);
      for (let position = 0; (pins || running.length > 0) && position < item.steps.length; position++) {
        const begun = runningAt(running, position);
        const pin = begun ? null : pins?.find(({ step }) => step === item.steps[position].number);
        if (pin === undefined) continue;
        const machine = (pin ? machines.get(pin.machine) : begun!.machine?.index) ?? NONE;
        fixtures.push({
          op: op + position,
          machine: modeOn(shop, op + position, machine) === NONE ? NONE : machine,
          pin,
        });
      }
      op += item.steps.length;
    }
  }
  return fixtures;
}
