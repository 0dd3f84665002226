// What keeps a just-in-time plan from meeting its dates.
import { Explainer } from '../explanation/explainer';
import type { Explanation, Stretch } from '../explanation/explanation';
import { secondsOf } from '../explanation/shares';
import type { Plant } from '../plant/model';
import type { PlantTables } from '../plant/tables';
import { strictPlans } from '../schedule/follow';
import { Refitter } from '../schedule/refit';
import type { Schedule } from '../schedule/schedule';

/** `queue`: it waits behind other orders. `work`: its own work takes longer than the time that there is. */
export type LateCause = 'queue' | 'work' | 'material' | 'release' | 'pin' | 'overdue';

export interface LateOrder {
  order: string;
  lateSeconds: number;
  cause: LateCause;
  /** Of a `queue` or of `work`. */
  workCenter: string | null;
  /** Of `material`. */
  item: string | null;
}

export interface Lateness {
  /** The latest first. */
  orders: LateOrder[];
  /** The one that is at fault for the most orders first. */
  workCenters: { workCenter: string; orders: string[] }[];
}

type Blame = Pick<LateOrder, 'cause' | 'workCenter' | 'item'>;
const NOBODY = { workCenter: null, item: null };

/** Holding work back hides the queues that it would have met, so the same sequences are timed as early as they can be. */
function timedForward(plant: Plant, schedule: Schedule): Schedule {
  const refitter = new Refitter(plant, schedule);
  refitter.workload.kernel.loadPlan(strictPlans(refitter.workload, refitter.course)[0]);
  return refitter.toSchedule(schedule.bounds);
}

function blameOf({ order, done, stretches }: Explanation, centerOf: Map<string, string>): Blame {
  if (order.due <= 0) return { ...NOBODY, cause: 'overdue' };
  const queued = new Set(stretches.flatMap(({ cause, operation }) => ('rival' in cause ? operation : [])));
  function blameFor({ cause, operation, to }: Stretch): Blame {
    if (cause.kind === 'material') return { ...NOBODY, cause: 'material', item: cause.item };
    if (cause.kind === 'release' || cause.kind === 'pin') return { ...NOBODY, cause: cause.kind };
    // The nights that a job spends in a queue are the queue's too.
    const waits = queued.has(operation) && to <= operation!.start;
    return { ...NOBODY, cause: waits ? 'queue' : 'work', workCenter: centerOf.get(operation!.machine)! };
  }
  const shares = [...Map.groupBy(stretches, (stretch) => JSON.stringify(blameFor(stretch))).values()]
    .map((own) => ({ blame: blameFor(own[0]), seconds: secondsOf(own) }))
    .sort((a, b) => b.seconds - a.seconds);
  const queues = shares.filter(({ blame }) => blame.cause === 'queue');
  const isOnTimeWithoutQueues = queues.reduce((sum, { seconds }) => sum + seconds, 0) >= done - order.due;
  return (isOnTimeWithoutQueues ? queues : shares)[0].blame;
}

/** `tables` are the plant's, and the schedule is one of that plant. */
export function latenessOf(plant: Plant, schedule: Schedule, tables: PlantTables): Lateness {
  const late = plant.orders.filter(({ index, due }) => schedule.orders[index].done > due);
  if (late.length === 0) return { orders: [], workCenters: [] };
  const explainer = new Explainer(plant, timedForward(plant, schedule), tables);
  const centerOf = new Map(plant.machines.map(({ id, workCenter }) => [id, workCenter]));
  const orders = late
    .map((order) => ({
      order: order.id,
      lateSeconds: schedule.orders[order.index].done - order.due,
      ...blameOf(explainer.explain(order), centerOf),
    }))
    .sort((a, b) => b.lateSeconds - a.lateSeconds);
  const workCenters = [...Map.groupBy(orders, ({ workCenter }) => workCenter)]
    .flatMap(([workCenter, own]) => (workCenter === null ? [] : { workCenter, orders: own.map(({ order }) => order) }))
    .sort((a, b) => b.orders.length - a.orders.length);
  return { orders, workCenters };
}

export function describeLateCause({ cause, workCenter, item }: LateOrder): string {
  return {
    queue: `waits behind other orders at ${workCenter}`,
    work: `its own work takes too long, most of all at ${workCenter}`,
    material: `waits for ${item}`,
    release: 'is released too late',
    pin: 'is held by a pin',
    overdue: 'was due before the plan start',
  }[cause];
}
