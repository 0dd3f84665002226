// A quote as the command line gives it: with times written out as the plant's wall clock.
import type { Share } from '../explanation/explanation';
import { MINUTE, stamp } from '../plant/time';
import { asAccepted, type OfferRisk, type Quote } from './quote';

/** The machine, aid or item that a cause is about. */
export function subjectOf({ cause }: Share): string | null {
  if (cause.kind === 'queue' || cause.kind === 'downtime') return cause.machine;
  if (cause.kind === 'aid') return cause.aid;
  return cause.kind === 'material' ? cause.item : null;
}

/** `risks` has one for each offer. */
export function quoteToJson(quote: Quote, risks: OfferRisk[]): object {
  const { enquiry, timing, offers } = quote;
  const at = (time: number | null): string | null => (time === null ? null : stamp(quote.origin + time));
  return {
    planStart: at(0),
    item: enquiry.item,
    quantity: enquiry.quantity,
    promise: at(quote.promise),
    confidence: enquiry.confidence,
    confident: at(quote.confident),
    runs: quote.runs,
    seed: enquiry.seed,
    release: at(asAccepted(quote, offers[0]).start),
    wanted: timing && { due: at(timing.wanted), chance: timing.chance, done: at(timing.offer.done) },
    limits: quote.limits.map((share) => ({
      kind: share.cause.kind,
      name: subjectOf(share),
      minutes: share.seconds / MINUTE,
    })),
    offers: offers.map(({ placement, done, start, moved }, index) => ({
      placement,
      done: at(done),
      confident: at(risks[index].confident),
      release: at(start),
      moved: moved.map((row) => ({ ...row, due: at(row.due), before: at(row.before), after: at(row.after) })),
      endangered: risks[index].endangered,
      purchases: asAccepted(quote, offers[index]).purchases.map(({ item, quantity, orderBy, arrives }) => ({
        item,
        quantity,
        orderBy: at(orderBy),
        arrives: at(arrives),
      })),
    })),
  };
}
