// Nets level by level across the orders, since what is spare of an item is known only when all have asked for it.
import { appendTo, sumOf } from '../common/lists';
import { dustOf, quantityOf, tidy } from '../common/quantities';
import { LIMITS, withCommas } from '../plant/limits';
import type { IssuedJob, Item, Plant } from '../plant/model';
import { InputError } from '../plant/problems';
import { HORIZON } from '../plant/time';
import { coverByDraw, drawTimes } from './by-draw';
import { heightsOf } from './heights';
import { resize, shareSupplies, type Claim } from './issued-cover';
import { chosenSizes, lotCount, lotSizes } from './lots';
import type { Need, NetOrder } from './netted';
import { OrderNetting, type Turn } from './order-netting';
import { peg, suppliedShares, type Lot } from './pegging';
import { Supplies, takeFrom } from './supplies';

const NO_NEEDS = new Set<Need>();

/** It takes no receipt that comes later. */
const latestFor = ({ turn }: OrderNetting, item: Item): number =>
  item.kind === 'bought' && turn.buysAhead ? item.leadSeconds : HORIZON;

export class Netter {
  private readonly heights: Int32Array;
  /** The items that have issued jobs, each with the finished ones whose output must still wait. */
  private readonly issuedItems = new Map<Item, IssuedJob[]>();
  private readonly isPinned: (job: IssuedJob) => boolean;
  private operations = 0;

  /** `atBest` passes over unstarted issued jobs, and has receipts arrive as soon as anything could replace them. */
  constructor(
    plant: Plant,
    private readonly atBest: boolean,
  ) {
    this.heights = heightsOf(plant.items);
    this.isPinned = (job) => plant.pins.has(job.name);
    for (const job of plant.issued.values()) {
      if (!this.issuedItems.has(job.item)) this.issuedItems.set(job.item, []);
      if (job.state === 'finished' && job.readyAt > 0 && !atBest) this.issuedItems.get(job.item)!.push(job);
    }
  }

  /** The orders share one stock, in their turns. */
  net(turns: Turn[], starts?: Float64Array): NetOrder[] {
    const supplies = new Supplies();
    if (starts) return this.netTogether(turns, supplies, starts);
    // Without issued jobs no order depends on a later one, and finishing each in turn is faster.
    if (this.issuedItems.size === 0) return turns.map((turn) => this.netTogether([turn], supplies)[0]);
    return this.netTogether(turns, supplies);
  }

  private netTogether(turns: Turn[], supplies: Supplies, starts?: Float64Array): NetOrder[] {
    const orders = turns.map((turn) => {
      const { issued } = turn.order;
      const kept = this.atBest ? issued.filter((job) => job.state !== 'unstarted') : issued;
      return new OrderNetting(turn, kept, this.heights);
    });
    const top = orders.reduce((most, { levels }) => Math.max(most, levels.length), 0);
    for (let height = top - 1; height >= 0; height--) {
      const claims = this.issuedItems.size > 0 ? this.claimsAt(height, orders) : undefined;
      for (const order of orders) {
        for (const [item, needs] of order.levels[height] ?? []) {
          const claim = claims?.get(needs);
          if (claim) this.coverClaim(order, item, needs, claim);
          else if (!starts || item.kind !== 'bought') this.cover(order, item, needs, supplies);
        }
      }
    }
    for (const { result } of orders) result.jobs.reverse();
    if (starts) this.coverBought(orders, supplies, starts);
    return orders.map(({ result }) => result);
  }

  /** An order of which `starts` knows nothing is served in its turn, which comes after the others'. */
  private coverBought(orders: OrderNetting[], supplies: Supplies, starts: Float64Array): void {
    const inPlantOrder = orders.map(({ result }) => result).sort((a, b) => a.order.index - b.order.index);
    const timeOf = drawTimes(inPlantOrder, starts);
    const wanted = orders.flatMap((order) =>
      [...(order.levels[0] ?? [])].flatMap(([item, needs]) => (item.kind === 'bought' ? { order, item, needs } : [])),
    );
    const isTimed = ({ needs }: { needs: Need[] }): boolean => needs.some((need) => timeOf(need) < Infinity);
    for (const [item, own] of Map.groupBy(wanted.filter(isTimed), (each) => each.item)) {
      const draws = own.flatMap(({ order, needs }) => needs.map((need) => ({ order, need })));
      const bought = sumOf(
        draws,
        ({ order, need }) => supplies.take(item, need.quantity, latestFor(order, item)).missing,
      );
      coverByDraw(
        item,
        draws.sort((a, b) => timeOf(a.need) - timeOf(b.need) || 0),
        bought,
      );
    }
    for (const each of wanted) if (!isTimed(each)) this.cover(each.order, each.item, each.needs, supplies);
  }

  /** For the items that have issued jobs: each order's claim, by its list of needs. */
  private claimsAt(height: number, orders: OrderNetting[]): Map<Need[], Claim> {
    const [claims, byItem] = [new Map<Need[], Claim>(), new Map<Item, Claim[]>()];
    for (const order of orders) {
      for (const [item, needs] of order.level(height) ?? []) {
        if (!this.issuedItems.has(item)) continue;
        const jobs = order.issued?.get(item) ?? [];
        const claim: Claim = { order: order.turn.order.id, needed: 0, drawn: 0, jobs, parcels: [] };
        for (const need of needs) claim[order.past?.has(need) ? 'drawn' : 'needed'] += need.quantity;
        claims.set(needs, claim);
        appendTo(byItem, item, claim);
      }
    }
    for (const [item, own] of byItem) shareSupplies(item, own, this.issuedItems.get(item)!, this.isPinned);
    return claims;
  }

  private cover(order: OrderNetting, item: Item, needs: Need[], supplies: Supplies): void {
    const isBought = item.kind === 'bought';
    const latest = latestFor(order, item);
    for (const need of needs) {
      const { missing, arrives } = supplies.take(item, need.quantity, latest);
      need.quantity = missing;
      order.awaitSupply(need, item, this.atBest ? Math.min(arrives, isBought ? item.leadSeconds : 0) : arrives);
    }
    const feeds = needs.filter((need) => need.quantity > 0);
    if (feeds.length === 0) return;
    const quantity = tidy(quantityOf(feeds));
    if (isBought) {
      order.result.purchases.push({ item, quantity, feeds });
      for (const need of feeds) order.waitUntil(need, item.leadSeconds);
    } else if (item.kind === 'phantom') {
      // Only an order can name a phantom, which then takes the components themselves.
      order.wantComponents(item, quantity, null);
    } else this.deliver(order, this.newLots(order, item, quantity), feeds);
  }

  private coverClaim(order: OrderNetting, item: Item, needs: Need[], claim: Claim): void {
    const { sizes, rest } = resize(claim, this.isPinned);
    const lots: Lot[] = [];
    for (const issued of claim.jobs) {
      const { handedOver, remaining } = issued;
      const quantity = sizes.get(issued) ?? issued.quantity;
      order.recall(issued);
      if (handedOver > 0) lots.push({ job: null, quantity: handedOver });
      if (issued.state === 'finished' || quantity === 0) continue;
      this.operations += remaining.steps.length;
      lots.push({ job: order.start(remaining, quantity, issued), quantity: quantity - handedOver });
    }
    if (rest > 0) lots.push(...this.newLots(order, item, rest));

    const past = order.past ?? NO_NEEDS;
    const shares = suppliedShares(needs, past, lots, quantityOf(claim.parcels));
    const parcels = claim.parcels.sort((a, b) => a.time - b.time);
    const feeds = needs.filter((need, i) => {
      if (past.has(need)) return false;
      const arrives = takeFrom(parcels, shares[i]).at(-1)?.time ?? 0;
      order.awaitSupply(need, item, this.atBest ? 0 : arrives);
      need.quantity -= shares[i];
      return need.quantity > dustOf(claim.needed);
    });
    this.deliver(order, lots, feeds);
  }

  private deliver({ result }: OrderNetting, lots: Lot[], feeds: Need[]): void {
    const open = lots.filter((lot) => lot.job && lot.quantity > 0);
    peg(open, feeds);
    for (const { job } of lots.toReversed()) if (job) result.jobs.push(job);
  }

  private newLots(netting: OrderNetting, item: Item, quantity: number): Lot[] {
    const { order, jobLimit } = netting.turn;
    function refuse(cause: string): never {
      const message = `${cause} It needs ${quantity} of ${item.id}: check the quantities and that item's Max lot.`;
      throw new InputError([{ table: 'orders', index: order.index, column: 'Quantity', message }]);
    }
    const lots = lotCount(item, quantity, jobLimit);
    this.operations += lots * item.steps.length;
    // Lots that the optimiser cuts are not the order's fault.
    if (jobLimit === Infinity && !(netting.result.jobs.length + lots <= LIMITS.jobsOfOrder))
      refuse(`Order ${order.id} would need more than the limit of ${withCommas(LIMITS.jobsOfOrder)} jobs.`);
    if (!(this.operations <= LIMITS.operations))
      refuse(`With order ${order.id}, the plan would pass the limit of ${withCommas(LIMITS.operations)} operations.`);
    const chosen = jobLimit === Infinity && !netting.issued && netting.turn.lots?.find((own) => own.item === item.id);
    const sizes = chosen ? chosenSizes(item, quantity, chosen.quantities) : lotSizes(item, quantity, jobLimit);
    return sizes.map((size) => ({ job: netting.start(item, size), quantity: size }));
  }
}
