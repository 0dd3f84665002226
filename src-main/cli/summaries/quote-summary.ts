// A quote as text.
import type { CauseKind } from '../../../src-core/explanation/explanation';
import { HOUR, stamp, toMinute } from '../../../src-core/plant/time';
import { asAccepted, type OfferRisk, type Quote } from '../../../src-core/promising/quote';
import { subjectOf } from '../../../src-core/promising/quote-json';
import { aligned, figure, percent } from '../output';

const LIMITS_SHOWN = 4;
const ORDERS_SHOWN = 10;

const CAUSES: Record<CauseKind, string> = {
  material: 'Waiting for',
  queue: 'Queue at',
  aid: 'Waiting for',
  downtime: 'Downtime of',
  release: 'Not yet released',
  closed: 'Closed time',
  setup: 'Its own setups',
  run: 'Its own runs',
  wait: 'Waits in its routing',
  pin: 'A pin',
  held: 'Held back',
};

export function quoteSummary(quote: Quote, risks: OfferRisk[]): string {
  const { enquiry, offers, timing, limits } = quote;
  const at = (time: number | null): string => (time === null ? 'none' : toMinute(stamp(quote.origin + time)));
  const sure = `${percent(enquiry.confidence)} sure`;
  const dates = [
    ['Earliest, with no other order later', at(quote.promise)],
    [sure, at(quote.confident)],
    ...(timing ? [[`Chance of ${at(timing.wanted)}`, percent(timing.chance)]] : []),
    ['Release', at(asAccepted(quote, offers[0]).start)],
  ];
  const causes = limits
    .slice(0, LIMITS_SHOWN)
    .map((share) => [`  ${CAUSES[share.cause.kind]} ${subjectOf(share) ?? ''}`, `${figure(share.seconds / HOUR)} h`]);
  const sooner = offers.slice(1).map(({ placement, done, moved }, index) => {
    const late = moved.filter(({ turnsLate }) => turnsLate).length;
    const rows = moved
      .slice(0, ORDERS_SHOWN)
      .map((row) => [`  ${row.order}`, at(row.before), 'to', at(row.after), row.turnsLate ? 'turns late' : '']);
    return [
      `With --placement ${placement}: ${at(done)}, and ${sure} ${at(risks[index + 1].confident)}.`,
      `Orders done later: ${figure(moved.length)}. Turning late: ${figure(late)}.`,
      ...(rows.length > 0 ? [aligned(rows)] : []),
    ].join('\n');
  });
  return [
    `${figure(enquiry.quantity)} of ${enquiry.item}\n${aligned(dates)}`,
    ...(causes.length > 0 ? [`Where the time goes:\n${aligned(causes)}`] : []),
    ...sooner,
  ].join('\n\n');
}
