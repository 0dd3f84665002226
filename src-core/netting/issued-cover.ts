// How the orders' needs of one made item are covered when some of its jobs have been issued.
import { sumOf } from '../common/lists';
import { dustOf, quantityOf, tidy } from '../common/quantities';
import type { IssuedJob, Item, Receipt } from '../plant/model';
import { HORIZON } from '../plant/time';
import { takeFrom } from './supplies';

/** One order's dealings with the item. */
export interface Claim {
  order: string;
  /** What it has still to draw or deliver. */
  needed: number;
  /** What its begun steps have drawn. */
  drawn: number;
  jobs: IssuedJob[];
  /** What it is given of stock and receipts. */
  parcels: Receipt[];
}

type IsPinned = (job: IssuedJob) => boolean;

const unstartedOf = (claim: Claim): IssuedJob[] => claim.jobs.filter((job) => job.state === 'unstarted');
const sizeOf = (job: IssuedJob): number => Math.min(job.quantity, job.item.maxLot);

/** What neither its begun jobs nor its parcels cover. */
function uncovered({ needed, jobs, parcels }: Claim): number {
  const coming = sumOf(jobs, (job) => (job.state === 'begun' ? job.quantity - job.handedOver : 0));
  return needed - coming - quantityOf(parcels);
}

/** The stock, soonest first. What is still in its Wait min is the newest of it. */
function stockParcels(item: Item, resting: IssuedJob[]): (Receipt & { order?: string })[] {
  let ready = item.stock;
  const later = resting
    .toSorted((a, b) => b.readyAt - a.readyAt)
    .map(({ order, readyAt, quantity: made }) => {
      const quantity = Math.min(ready, made);
      ready -= quantity;
      return { order, time: readyAt, quantity };
    });
  return [{ time: 0, quantity: ready }, ...later.reverse()];
}

/** Fills the parcels of the claims, which come in their turns. `resting` are finished jobs whose output must wait. */
export function shareSupplies(item: Item, claims: Claim[], resting: IssuedJob[], isPinned: IsPinned): void {
  const stock = stockParcels(item, resting);
  const receipts = item.receipts.filter((receipt) => receipt.time <= HORIZON).map((receipt) => ({ ...receipt }));
  function give(claim: Claim, parcels: Receipt[], quantity: number): void {
    if (quantity > dustOf(claim.needed)) claim.parcels.push(...takeFrom(parcels, quantity));
  }

  for (const claim of claims) {
    const own = sumOf(claim.jobs, (job) => job.handedOver) - claim.drawn;
    if (own <= 0) continue;
    const parcels = [...stock.filter((parcel) => parcel.order === claim.order), stock[0]];
    give(claim, parcels, Math.min(own, uncovered(claim)));
  }
  const supplies = [...stock, ...receipts];
  for (const claim of claims) give(claim, supplies, uncovered(claim) - sumOf(unstartedOf(claim), sizeOf));
  // Only what is spare now takes the place of unstarted jobs, and of pinned ones last.
  if (quantityOf(stock) <= dustOf(item.stock)) return;
  for (const claim of claims) give(claim, stock, uncovered(claim) - sumOf(unstartedOf(claim).filter(isPinned), sizeOf));
  for (const claim of claims) give(claim, stock, uncovered(claim));
}

/** The quantities of a claim's unstarted jobs, and the `rest` that needs new ones. Later jobs change first. */
export function resize(claim: Claim, isPinned: IsPinned): { sizes: Map<IssuedJob, number>; rest: number } {
  const jobs = unstartedOf(claim).reverse();
  const sizes = new Map(jobs.map((job) => [job, sizeOf(job)]));
  const dust = dustOf(claim.needed);
  let rest = Math.max(0, uncovered(claim)) - sumOf(jobs, sizeOf);
  if (Math.abs(rest) <= dust) return { sizes, rest: 0 };

  const unpinned = jobs.filter((job) => !isPinned(job));
  // A pinned job that grew would run into whatever is pinned after it.
  for (const job of rest > 0 ? unpinned : [...unpinned, ...jobs.filter(isPinned)]) {
    if (Math.abs(rest) <= dust) break;
    const size = Math.min(job.item.maxLot, sizeOf(job) + rest);
    sizes.set(job, size > dust ? tidy(size) : 0);
    rest -= Math.max(0, size) - sizeOf(job);
  }
  return { sizes, rest: rest > dust ? tidy(rest) : 0 };
}
