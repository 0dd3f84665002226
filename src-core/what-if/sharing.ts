// Two searches of the same effort still differ by luck. So each what-if tries the sequences that the others have found:
// what one of them owes to luck the others then get too, and what is left is owed to the change.
import type { Kpis, Schedule } from '../schedule/schedule';

export interface Entrant {
  plan: Schedule;
  /** Its plan has not been offered to the others yet, nor theirs to it. */
  isNew: boolean;
  /** A rule's plan is what the rule makes, so it takes no other. */
  takesOffers: boolean;
}

/** The best of an entrant's own plan and the offered ones, each fitted to its tables and judged by its aims. */
export type Choose<Own> = (entrant: Own, offered: Schedule[]) => Promise<Schedule>;

/** A round rarely finds anything after the second. */
const MOST_ROUNDS = 5;

const isSame = (a: Kpis, b: Kpis): boolean =>
  (Object.keys(a) as (keyof Kpis)[]).every((name) => Math.abs(a[name] - b[name]) < 1e-6);

/**
 * Gives entrants their better plans, until none gains from another's. All offers pass through the first that takes
 * any, usually the live plant, which keeps their number in line with that of the entrants.
 */
export async function shareSequences<Own extends Entrant>(entrants: Own[], choose: Choose<Own>): Promise<void> {
  const hub = entrants.find(({ takesOffers }) => takesOffers);
  if (!hub) return;
  const others = entrants.filter((entrant) => entrant !== hub);
  async function gains(entrant: Own, givers: Own[]): Promise<boolean> {
    if (!entrant.takesOffers || givers.length === 0) return false;
    const chosen = await choose(
      entrant,
      givers.map(({ plan }) => plan),
    );
    if (isSame(chosen.kpis, entrant.plan.kpis)) return false;
    entrant.plan = chosen;
    return true;
  }

  let news = others.filter(({ isNew }) => isNew || hub.isNew);
  for (let round = 0; round < MOST_ROUNDS && news.length > 0; round++) {
    const takers = (await gains(hub, news)) ? others : round === 0 ? news : [];
    news = [];
    for (const taker of takers) if (await gains(taker, [hub])) news.push(taker);
  }
}
