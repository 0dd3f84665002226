// Answers enquiries off the window's thread.
import { InputError } from '../../src-core/plant/problems';
import type { Enquiry, OfferRisk, Quote } from '../../src-core/promising/quote';
import { Quoter } from '../../src-core/promising/quoter';
import type { Desk } from '../../src-core/steering/issuing';

/** The desk comes once, and then any number of enquiries. Each ends the one before. */
export type QuoteRequest = { desk: Desk } | { id: number; enquiry: Enquiry };
export type QuoteReport = { id: number } & ({ quote: Quote } | { risks: OfferRisk[] } | { problem: string });

let quoter: Quoter;
let latest = 0;

/** The pause before each step lets a newer enquiry in. */
function step(id: number, work: () => QuoteReport): void {
  setTimeout(() => {
    if (id !== latest) return;
    try {
      postMessage(work());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      postMessage({ id, problem: error.problems.map(({ message }) => message).join(' ') } satisfies QuoteReport);
    }
  });
}

addEventListener('message', ({ data }: MessageEvent<QuoteRequest>) => {
  if ('desk' in data) return void (quoter = new Quoter(data.desk));
  const { id, enquiry } = data;
  latest = id;
  step(id, () => {
    const quote = quoter.quote(enquiry);
    step(id, () => ({
      id,
      risks: quoter.risksOf(
        enquiry,
        quote.offers.map(({ placement }) => placement),
      ),
    }));
    return { id, quote };
  });
});
