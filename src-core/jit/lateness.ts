// What keeps a just-in-time plan from meeting its dates. Its own queues tell nothing: the search uses up all slack, at
// idle work centers too. So an order is first planned as if it were alone, and then the load on its route is looked at.
import { Closures } from '../explanation/closures';
import { Explainer } from '../explanation/explainer';
import type { Explanation, Stretch } from '../explanation/explanation';
import { secondsOf } from '../explanation/shares';
import { plainRecipe } from '../netting/net-orders';
import { type NetOrder } from '../netting/netted';
import type { Plant } from '../plant/model';
import type { PlantTables } from '../plant/tables';
import { netAsPlanned } from '../schedule/following/net-as-planned';
import { dispatchByRule } from '../schedule/rules';
import type { Schedule } from '../schedule/schedule';
import { toSchedule } from '../schedule/to-schedule';
import { Workload } from '../schedule/workload';
import { buildCatalogue, type Catalogue } from '../shop/catalogue';
import { Crowding } from './crowding';

/** `capacity`: it would be on time if it were alone. `work`: its own work takes longer than the time that there is. */
type LateCause = 'capacity' | 'work' | 'downtime' | 'material' | 'release' | 'pin' | 'overdue';

export interface LateOrder {
  order: string;
  lateSeconds: number;
  cause: LateCause;
  /** For `work`, `downtime`, and `capacity` unless an aid is fuller. */
  workCenter: string | null;
  aid: string | null;
  /** For `capacity`: how full that is, from when the order could first be there until it has left. */
  busyShare: number | null;
  /** For `material`. */
  item: string | null;
}

export interface Lateness {
  /** The latest first. */
  orders: LateOrder[];
  /** The one that is at fault for the most orders first. */
  workCenters: { workCenter: string; orders: string[] }[];
}

type Blame = Pick<LateOrder, 'cause'> & Partial<LateOrder>;

/** Planning an order alone takes longer the more machines there are. With more late orders than this, a plant is overloaded. */
const mostPlannedAlone = ({ machines }: Plant): number => Math.min(200, Math.max(20, 20_000 / machines.length));

class Inquiry {
  private readonly netting: NetOrder[];
  private readonly catalogue: Catalogue;
  private readonly closures: Closures;
  private readonly centers: Map<string, string>;
  private readonly crowding: Crowding;

  constructor(
    private readonly plant: Plant,
    private readonly schedule: Schedule,
    private readonly tables: PlantTables,
  ) {
    this.netting = netAsPlanned(plant, schedule).netting;
    this.catalogue = buildCatalogue(plant);
    this.closures = new Closures(tables, plant.origin);
    this.centers = new Map(plant.machines.map(({ id, workCenter }) => [id, workCenter]));
    this.crowding = new Crowding(plant, schedule);
  }

  blame(index: number, plansAlone: boolean): Blame {
    const { order, jobs } = this.netting[index];
    if (order.due <= 0) return { cause: 'overdue' };
    if (!plansAlone && jobs.length > 0) return { cause: 'capacity', ...this.crowding.fullestFor(order.id) };
    const explainer = this.alone(index);
    const explanation = explainer.explain(explainer.plant.orders[0]);
    if (explanation.done > order.due) return this.blameAlone(explanation);
    return { cause: 'capacity', ...this.crowding.fullestFor(order.id, explainer.schedule.operations) };
  }

  /** With the stock, the purchases and the pins that it has in the plan. */
  private alone(index: number): Explainer {
    const order = { ...this.plant.orders[index], index: 0 };
    const plant = { ...this.plant, orders: [order], jobNumbers: new Set<string>() };
    const netting = [{ ...this.netting[index], order }];
    const workload = new Workload({ ...this.catalogue, plant }, netting);
    dispatchByRule(workload.kernel, 'edd');
    const { goal, aims, bounds } = this.schedule;
    const schedule = toSchedule(workload, plainRecipe(plant), { method: 'edd', goal, aims, bounds });
    return new Explainer(plant, schedule, this.tables, netting, this.closures);
  }

  /** Something from outside that is enough to explain it, or else whatever takes longest. */
  private blameAlone({ order, done, stretches }: Explanation): Blame {
    const blameFor = ({ cause, operation }: Stretch): Blame => {
      if (cause.kind === 'material') return { cause: 'material', item: cause.item };
      if (cause.kind === 'release' || cause.kind === 'pin') return { cause: cause.kind };
      const workCenter = operation && this.centers.get(operation.machine);
      return { cause: cause.kind === 'downtime' ? 'downtime' : 'work', workCenter };
    };
    const shares = [...Map.groupBy(stretches, (stretch) => JSON.stringify(blameFor(stretch))).values()]
      .map((own) => ({ blame: blameFor(own[0]), seconds: secondsOf(own) }))
      .sort((a, b) => b.seconds - a.seconds);
    return (shares.find(({ blame, seconds }) => blame.cause !== 'work' && seconds >= done - order.due) ?? shares[0])
      .blame;
  }
}

/** The schedule must be one of that plant, and `tables` the plant's. */
export function latenessOf(plant: Plant, schedule: Schedule, tables: PlantTables): Lateness {
  const late = plant.orders
    .map(({ id, index, due }) => ({ order: id, index, lateSeconds: schedule.orders[index].done - due }))
    .filter(({ lateSeconds }) => lateSeconds > 0)
    .sort((a, b) => b.lateSeconds - a.lateSeconds);
  if (late.length === 0) return { orders: [], workCenters: [] };
  const inquiry = new Inquiry(plant, schedule, tables);
  const orders = late.map(({ order, index, lateSeconds }, rank): LateOrder => {
    const {
      cause,
      workCenter = null,
      aid = null,
      busyShare = null,
      item = null,
    } = inquiry.blame(index, rank < mostPlannedAlone(plant));
    return { order, lateSeconds, cause, workCenter, aid, busyShare, item };
  });
  const workCenters = [...Map.groupBy(orders, ({ workCenter }) => workCenter)]
    .flatMap(([workCenter, own]) => (workCenter === null ? [] : { workCenter, orders: own.map(({ order }) => order) }))
    .sort((a, b) => b.orders.length - a.orders.length);
  return { orders, workCenters };
}

export function describeLateCause({ cause, workCenter, aid, busyShare, item }: LateOrder): string {
  return {
    capacity: `${aid ?? workCenter} is ${Math.round(100 * (busyShare ?? 0))}% ${aid ? 'in use' : 'full'} until the order has passed it`,
    work: `Its own steps take too long${workCenter ? `, most of all at ${workCenter}` : ''}`,
    downtime: `It waits out downtime at ${workCenter}`,
    material: `It waits for ${item}`,
    release: 'Its Release leaves too little time',
    pin: 'A pin holds it',
    overdue: 'It was due before the plan start',
  }[cause];
}
