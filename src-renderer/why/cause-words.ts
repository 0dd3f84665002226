import { isOwnWork, rivalOf, type Explanation, type Share } from '../../src-core/explanation/explanation';
import { secondsOf } from '../../src-core/explanation/shares';
import { MINUTE } from '../../src-core/plant/time';
import { counted, formatDuration, formatHours, formatMoment, formatQuantity } from '../format';
import { listed, named, say, type Name, type Phrase } from './phrase';

/** A cause is left out of the sentence below this share of the largest, or of the time that is at stake. */
const WORTH_SAYING = 0.15;
const ORDERS_IN_SENTENCE = 2;

/** A number stays on one line with its unit. */
export const unbroken = (text: string): string => text.replaceAll(' ', '\u00a0');
export const hoursOf = (seconds: number): string =>
  unbroken(seconds < MINUTE ? formatDuration(seconds) : formatHours(seconds / MINUTE));

const downtimeName = ({ reason, row }: { reason: string | null; row: number }): Name => ({
  kind: 'downtime',
  text: reason ?? 'downtime',
  row,
});

export function titleOf({ cause }: Share): Phrase {
  switch (cause.kind) {
    case 'material':
      return say`${cause.source === 'purchase' ? 'Lead time' : 'Receipt'} of ${named('item', cause.item)}`;
    case 'queue':
      return say`Queue at ${named('machine', cause.machine)}`;
    case 'aid':
      return say`Waiting for ${named('aid', cause.aid)}`;
    case 'downtime':
      return say`${named('machine', cause.machine)} is down: ${downtimeName(cause)}`;
    case 'pin':
      return say`Pin on step ${`${cause.step}`} of ${named('pin', cause.job)}`;
    case 'release':
      return ['Not yet released'];
    case 'closed':
      return ['Closed time'];
    case 'setup':
      return ['Its own setups'];
    case 'run':
      return ['Its own runs'];
    case 'wait':
      return ['Waits in its routing'];
    case 'held':
      return ['Held back on purpose'];
  }
}

/** What the title and the parts leave unsaid. */
export function remarkOn({ cause, stretches }: Share, origin: number): string {
  const ends = formatMoment(origin + stretches.at(-1)!.to);
  if (cause.kind === 'material') {
    const verb = cause.source === 'purchase' ? 'to buy; earliest arrival' : 'on the way; due';
    return `${formatQuantity(cause.quantity)} ${verb} ${ends}`;
  }
  if (cause.kind === 'release') return `until ${ends}`;
  if (cause.kind === 'held') return 'to keep less stock, to keep the drum’s pace, or to stay close to an earlier plan';
  const idle = secondsOf(stretches.filter((stretch) => rivalOf(stretch.cause)?.isIdle));
  return idle >= MINUTE ? `For ${hoursOf(idle)} of this it stands idle, kept for work that goes first.` : '';
}

export function partName({ cause }: Share, name: string, ownOrder: string): string | Name {
  if (!rivalOf(cause)) return named('machine', name);
  return name === ownOrder ? 'its own other work' : named('order', name);
}

function rivalsOf(share: Share, ownOrder: string): Phrase {
  const count = share.parts.length > ORDERS_IN_SENTENCE + 1 ? ORDERS_IN_SENTENCE : share.parts.length;
  const names = share.parts.slice(0, count).map(({ name }) => partName(share, name, ownOrder));
  return listed(count < share.parts.length ? [...names, counted(share.parts.length - count, 'other order')] : names);
}

/** What follows "it". */
function clauseOf(share: Share, ownOrder: string, before?: Share): Phrase {
  const [{ cause }, time] = [share, hoursOf(share.seconds)];
  switch (cause.kind) {
    case 'material':
      return say`waits ${time} for ${named('item', cause.item)}${cause.source === 'purchase' ? ', which has to be bought' : ' to arrive'}`;
    case 'queue':
      return say`${before?.cause.kind === 'queue' ? '' : 'queues '}${time} at ${named('machine', cause.machine)} behind ${rivalsOf(share, ownOrder)}`;
    case 'aid':
      return say`waits ${time} for ${named('aid', cause.aid)} behind ${rivalsOf(share, ownOrder)}`;
    case 'downtime':
      return say`loses ${time} on ${named('machine', cause.machine)} to ${downtimeName(cause)}`;
    case 'pin':
      return say`is held ${time} by the pin on ${named('pin', cause.job)}`;
    case 'release':
      return say`waits ${time} for its release`;
    default:
      return say`is held back ${time} on purpose`;
  }
}

function verdictOf({ order, done }: Explanation): string {
  if (order.due === Infinity) return 'has no due date';
  const margin = unbroken(formatDuration(Math.abs(done - order.due)));
  if (done === order.due) return 'is just on time';
  if (done < order.due) return `is on time with ${margin} to spare`;
  return order.due < 0 ? `was due before the plan start and ends ${margin} late` : `is ${margin} late`;
}

/** The answer in one sentence: the one or two things that hold the order up most, and the closed time. */
export function sentenceOf(explanation: Explanation): Phrase {
  const { order, done, shares } = explanation;
  const opening = say`${named('order', order.id)} ${verdictOf(explanation)}`;
  if (shares.length === 0) return say`${opening}: it needs no more work, and all of it is there at the plan start.`;

  const hindrances = shares.filter(({ cause }) => !isOwnWork(cause) && cause.kind !== 'closed');
  const own = secondsOf(explanation.stretches.filter(({ cause }) => isOwnWork(cause)));
  const atStake = done > order.due ? Math.min(own, done - order.due) : own;
  const main = hindrances
    .slice(0, 2)
    .filter(({ seconds }) => seconds >= WORTH_SAYING * Math.max(hindrances[0].seconds, atStake));
  const closed = shares.find(({ cause }) => cause.kind === 'closed')?.seconds ?? 0;

  const clauses = main.map((share, i) => clauseOf(share, order.id, main[i - 1]));
  const rest = [
    ...(own > 0 && own >= (main.at(0)?.seconds ?? 0) ? [`its own work takes ${hoursOf(own)}`] : []),
    ...(closed >= WORTH_SAYING * done ? [`closed time adds ${hoursOf(closed)}`] : []),
  ];
  if (clauses.length === 0) return say`${opening}: ${listed(rest)}, with little or no waiting.`;
  const waits = clauses.length > 1 ? say`${clauses[0]}, and ${clauses[1]}` : clauses[0];
  return say`${opening}: it ${waits}${rest.length > 0 ? say`; ${listed(rest)}` : ''}.`;
}
