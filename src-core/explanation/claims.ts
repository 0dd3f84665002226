// Several things can hold an operation up at once. Each moment goes to the first that claims it.
import type { Span } from '../plant/calendar';
import type { Operation } from '../schedule/schedule';
import type { Cause, Stretch } from './explanation';

export type Claim = readonly [from: number, to: number, cause: Cause];

/** Splits a span among the claims. What none of them covers goes to `rest`. */
export function divide(span: Span, operation: Operation, claims: Claim[], rest: Cause): Stretch[] {
  const stretches: Stretch[] = [];
  const open: Span[] = span[1] > span[0] ? [span] : [];
  for (const [from, to, cause] of [...claims, [...span, rest] as const]) {
    // Claims tend to come in order of time, so what they overlap is near the end.
    for (let i = open.length - 1; i >= 0 && open[i][1] > from; i--) {
      const [first, last] = open[i];
      const taken = { from: Math.max(from, first), to: Math.min(to, last), cause, operation };
      if (taken.to <= taken.from) continue;
      stretches.push(taken);
      const sides: Span[] = [
        [first, taken.from],
        [taken.to, last],
      ];
      open.splice(i, 1, ...sides.filter((side) => side[1] > side[0]));
    }
  }
  return stretches.sort((a, b) => a.from - b.from);
}
