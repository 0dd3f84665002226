import { shallowRef, watch, type Ref, type ShallowRef } from 'vue';
import type { Enquiry, OfferRisk, Quote } from '../../src-core/promising/quote';
import type { Desk } from '../../src-core/steering/issuing';
import type { QuoteReport, QuoteRequest } from './quote-worker';

export interface Answer {
  quote?: Quote;
  /** One for each offer. They come after the quote. */
  risks?: OfferRisk[];
  problem?: string;
  /** It answers an earlier enquiry, and is shown until the new answer is there. */
  isOutdated?: boolean;
}

export function useQuote(desk: Readonly<Ref<Desk | null>>, enquiry: Readonly<Ref<Enquiry | null>>): ShallowRef<Answer> {
  const answer = shallowRef<Answer>({});
  let worker: Worker | null = null;
  let latest = 0;
  const send = (request: QuoteRequest): void => worker?.postMessage(request);

  watch(
    desk,
    (plan, _, onCleanup) => {
      if (!plan) return;
      const hired = (worker = new Worker(new URL('./quote-worker.ts', import.meta.url), { type: 'module' }));
      onCleanup(() => hired.terminate());
      hired.onerror = () => (answer.value = { problem: 'The quote failed inside Drumline.' });
      hired.onmessage = ({ data: { id, ...part } }: MessageEvent<QuoteReport>) => {
        if (id === latest) answer.value = 'risks' in part ? { ...answer.value, ...part } : part;
      };
      send({ desk: plan });
    },
    { immediate: true },
  );
  watch(
    [desk, enquiry],
    ([plan, question]) => {
      const id = ++latest;
      answer.value = plan && question ? { ...answer.value, problem: undefined, isOutdated: true } : {};
      if (plan && question) send({ id, enquiry: question });
    },
    { immediate: true },
  );
  return answer;
}
