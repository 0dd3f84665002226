// A question about a new order, and its answer. Plain data; times are seconds after the plan start.
import type { Share } from '../explanation/explanation';
import type { Purchase } from '../schedule/schedule';

/**
 * Where a new order's work goes. `gaps`: where no other order is done later. `slack`: also ahead of orders that have
 * time to spare, as long as none is late or later past its due date. `front`: ahead of all but running and pinned work.
 */
export const PLACEMENTS = ['gaps', 'slack', 'front'] as const;
export type Placement = (typeof PLACEMENTS)[number];

export const CONFIDENCES = { least: 0.5, usual: 0.9, most: 0.99 } as const;

export interface Enquiry {
  item: string;
  quantity: number;
  confidence: number;
  /** When the customer wants it. Null: as soon as it can be had. */
  wanted: number | null;
  seed: number;
}

export interface MovedOrder {
  order: string;
  /** Null: it has none. */
  due: number | null;
  /** When it is done. */
  before: number;
  after: number;
  turnsLate: boolean;
}

export interface Offer {
  placement: Placement;
  done: number;
  /** When its first run starts. Null: nothing has to be made. */
  start: number | null;
  /** The orders that are done later for it: those that turn late first, and then by their delay. */
  moved: MovedOrder[];
  purchases: Purchase[];
}

/** How a wanted date can be met in the gaps of the plan. */
export interface Timing {
  wanted: number;
  /** The share of the runs in which it is done by then. */
  chance: number;
  /** The latest Release that was found to meet the date at the confidence. Null: it should not be held at all. */
  release: number | null;
  /** With that Release. */
  offer: Offer;
}

export interface Quote {
  origin: number;
  enquiry: Enquiry;
  /** The name that the order has in the lists below. */
  order: string;
  /** When it is done in the gaps of the plan. */
  promise: number;
  /** When it is done at the enquiry's confidence; never before `promise`. */
  confident: number;
  /** 0 if nothing varies. */
  runs: number;
  /** That in the gaps, and then each of the other PLACEMENTS that gets it done sooner than those before it. */
  offers: Offer[];
  timing: Timing | null;
  /** The time until `promise`, by cause, the largest first. */
  limits: Share[];
  /** How many it needs. */
  jobs: number;
  operations: number;
}

/** The offer as it would be accepted: that in the gaps is held back for a wanted date. */
export const asAccepted = ({ timing }: Quote, offer: Offer): Offer =>
  timing && offer.placement === 'gaps' ? timing.offer : offer;

/** What an offer does to everyone's chances, on the same random numbers with the order and without it. */
export interface OfferRisk {
  placement: Placement;
  confident: number;
  /** The other orders whose share of runs on time falls, the greatest fall first. */
  endangered: { order: string; before: number; after: number }[];
}

/** An order that is taken on. */
export interface Acceptance {
  order: string;
  item: string;
  quantity: number;
  customer: string | null;
  due: number;
  release: number | null;
  placement: Placement;
}
