import { DAY, HOUR } from '../../../src-core/plant/time';

/** Something that a planner might try on that plan, possible or not. */
export function randomAction(random, plant, schedule) {
  const pick = (list) => list[random.below(list.length)];
  const [operation, order, time] = [pick(schedule.operations), pick(plant.orders), random.below(5 * 24) * HOUR];
  const machine = pick(plant.machines).id;
  const onPlant = [
    () => ({ kind: 'breakdown', machine, from: time, to: time + (1 + random.below(30)) * HOUR }),
    () => ({ kind: 'overtime', resource: machine, spans: [[time, time + 3 * HOUR]] }),
    () => ({ kind: 'expedite', order: order?.id ?? 'none', weight: 9 }),
    () => ({
      kind: 'hasten',
      item: pick(plant.items).id,
      quantity: 4,
      to: DAY,
      order: order?.id ?? 'none',
      isPurchase: random.below(2) === 0,
    }),
    () =>
      pick([
        { kind: 'release', order: order?.id ?? 'none' },
        { kind: 'add-aid', aid: 'JIG' },
      ]),
  ];
  if (!operation) return pick(onPlant)();
  const { job, step } = operation;
  const move = () => ({
    kind: 'move',
    job,
    step,
    machine: pick([operation.machine, machine]),
    start: pick([time, Math.max(0, operation.start + (random.below(12) - 4) * 1800)]),
  });
  const pinned = [...plant.pins.values()].flat();
  const keysOf = (operations) => operations.map((each) => ({ job: each.job, step: each.step }));
  return pick([
    pick(onPlant),
    pick(onPlant),
    move,
    move,
    move,
    () => ({ kind: 'pin', operations: keysOf(schedule.operations.filter((each) => each.job === job)) }),
    () => ({ kind: 'pin', operations: keysOf(schedule.operations.filter((each) => each.start <= operation.start)) }),
    () => ({ kind: 'unpin', operations: keysOf([pick(pinned) ?? operation]) }),
    () => ({ kind: 'split', job, quantity: 1 + random.below(3) }),
  ])();
}
