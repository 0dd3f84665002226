import type { Others, Remedy } from '../../src-core/explanation/remedies';
import type { Action } from '../../src-core/steering/action';
import { counted, formatClockSpan, formatDay, formatDuration, formatQuantity } from '../format';
import { hoursOf, unbroken } from './cause-words';
import { listed, named, say, type Phrase } from './phrase';

const MOST_NAMED = 2;

const durationOf = (seconds: number): string => unbroken(formatDuration(seconds));

function describeSpans(spans: [number, number][], origin: number): Phrase {
  // The word joiners keep the two times on one line.
  const byHours = Map.groupBy(spans, ([from, to]) =>
    unbroken(formatClockSpan(origin + from, origin + to)).replace('–', '\u2060–\u2060'),
  );
  return listed(
    [...byHours].map(
      ([hours, own]) => say`${hours} on ${listed(own.map(([from]) => unbroken(formatDay(origin + from))))}`,
    ),
  );
}

export function describeAction(action: Action, origin: number): Phrase {
  switch (action.kind) {
    case 'overtime':
      return say`Overtime on ${named('machine', action.resource)}, ${describeSpans(action.spans, origin)}`;
    case 'hasten': {
      const what = say`${formatQuantity(action.quantity)} × ${named('item', action.item)}`;
      const day = unbroken(formatDay(origin + action.to));
      return action.isPurchase ? say`Rush the purchase of ${what}, for ${day}` : say`Have ${what} delivered on ${day}`;
    }
    case 'expedite':
      return say`Put it first for machines and stock, and raise its weight to ${formatQuantity(action.weight)}`;
    case 'release':
      return ['Release it now'];
    case 'add-aid':
      return say`Get one more ${named('aid', action.aid)}`;
    case 'unpin':
      return say`Unpin ${listed(action.operations.map(({ job, step }) => say`step ${`${step}`} of ${named('pin', job)}`))}`;
    default:
      throw new Error(`“${action.kind}” is never offered as a remedy.`);
  }
}

export const describeGain = ({ sooner, lateBy }: Remedy): string =>
  lateBy > 0
    ? `${durationOf(sooner)} sooner, still ${durationOf(lateBy)} late`
    : `On time, ${durationOf(sooner)} sooner`;

function namesOf({ orders }: Others): Phrase {
  const names = orders.slice(0, orders.length > MOST_NAMED ? 1 : MOST_NAMED).map((order) => named('order', order));
  return listed(orders.length > names.length ? [...names, counted(orders.length - names.length, 'other')] : names);
}

export function describeCost({ losing, gaining, newlyLate }: Remedy): Phrase {
  const saving =
    gaining.orders.length > 0
      ? ` Saves ${counted(gaining.orders.length, 'other late order')} ${hoursOf(gaining.seconds)}.`
      : '';
  if (losing.orders.length === 0) return [`Adds no lateness to other orders.${saving}`];
  const [names, time] = [namesOf(losing), hoursOf(losing.seconds)];
  if (newlyLate === losing.orders.length)
    return say`Makes ${names} late, by ${time}${newlyLate > 1 ? ' in all' : ''}.${saving}`;
  const turning =
    newlyLate > 0 ? `; ${formatQuantity(newlyLate)} of them ${newlyLate > 1 ? 'were' : 'was'} on time` : '';
  return say`Adds ${time} of lateness to ${names}${turning}.${saving}`;
}
