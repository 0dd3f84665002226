// Answers enquiries off the window's thread.
import { InputError } from '../../src-core/plant/problems';
import { CONFIDENCES, type Enquiry, type OfferRisk, type Quote } from '../../src-core/promising/quote';
import { Quoter } from '../../src-core/promising/quoter';
import { DEFAULT_RISK_SETTINGS } from '../../src-core/simulation/risk';
import type { Desk } from '../../src-core/steering/issuing';

/** The desk comes once, and then any number of enquiries. Each ends the one before. */
export type QuoteRequest = { desk: Desk } | { id: number; enquiry: Enquiry };
export type QuoteReport = { id: number } & ({ quote: Quote } | { risks: OfferRisk[] } | { problem: string });

/** The screen's, so that its first quote finds the run times already drawn. */
const { seed } = DEFAULT_RISK_SETTINGS;
const SLICE_MILLISECONDS = 25;
/** No window waits for this one. */
const REHEARSAL = -1;

let quoter: Quoter;
let latest = REHEARSAL;

const report = (message: QuoteReport): void => postMessage(message);

function* answer(id: number, enquiry: Enquiry): Generator<void, void> {
  try {
    const quote = quoter.quote(enquiry);
    if (id === REHEARSAL) return;
    yield report({ id, quote });
    report({ id, risks: yield* quoter.weigh(quote) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report({ id, problem: error.problems.map(({ message }) => message).join(' ') });
  }
}

/** The pause before each slice lets a newer enquiry in. */
function workOff(id: number, steps: Generator<void, void>): void {
  setTimeout(() => {
    if (id !== latest) return;
    const end = performance.now() + SLICE_MILLISECONDS;
    while (performance.now() < end) if (steps.next().done) return;
    workOff(id, steps);
  });
}

addEventListener('message', ({ data }: MessageEvent<QuoteRequest>) => {
  if ('enquiry' in data) return workOff((latest = data.id), answer(data.id, data.enquiry));
  quoter = new Quoter(data.desk);
  // The first quote is several times slower than the rest, so one is made while the planner is still typing.
  for (const { item, quantity } of data.desk.tables.orders.slice(0, 1))
    workOff(REHEARSAL, answer(REHEARSAL, { item, quantity, confidence: CONFIDENCES.usual, wanted: null, seed }));
});
