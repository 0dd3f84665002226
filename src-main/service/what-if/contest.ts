// One pass of a comparison: a search for each what-if that lacks one, and then the sharing of sequences.
import type { Schedule } from '../../../src-core/schedule/schedule';
import { isSearch } from '../../../src-core/schedule/settings';
import { shareSequences, type Entrant } from '../../../src-core/what-if/sharing';
import type { SolveRequest } from '../../engine/protocol';
import type { WhatIfPlan } from '../../store/what-if-store';
import type { Shelf } from './shelf';
import type { Trial, Trials } from './trials';

/** Plans on behalf of these what-ifs. */
export type Solve = (ids: number[], request: SolveRequest) => Promise<Schedule>;

interface Runner extends Entrant, Trial {
  ids: number[];
}

export interface Contest {
  shelf: Shelf;
  trials: Trials;
  /** The live plant's comes first. */
  ids: number[];
  /** By their trials' keys, the plans of searches that ended in a pass which did not. */
  searched: Map<string, Schedule>;
  search: Solve;
  choose: Solve;
  at: string;
}

/** Returns the plans that are new or better. None of them may be shown before all are there. */
export async function holdContest(contest: Contest): Promise<Map<number, WhatIfPlan>> {
  const { shelf, trials, searched, at } = contest;
  // The what-ifs may be changed or deleted during the searches, so all that is needed of them is read first.
  const members = contest.ids.map((id) => ({ id, name: trials.nameOf(id), saved: shelf.planOf(id), ...trials.of(id) }));
  const groups = Map.groupBy(members, ({ key }) => key);
  for (const key of searched.keys()) if (!groups.has(key)) searched.delete(key);

  const choose = ({ ids, request, plan }: Runner, offered: Schedule[]): Promise<Schedule> =>
    contest.choose(ids, { ...request, settings: { ...request.settings, iterations: 0 }, current: plan, offered });
  const runners: Runner[] = [];
  for (const [key, group] of groups) {
    const [{ request, fingerprint }, ids] = [group[0], group.map(({ id }) => id)];
    const settled = group.find(({ name, saved }) => saved?.trial === name)?.saved?.schedule;
    if (!settled && !searched.has(key)) searched.set(key, await contest.search(ids, request));
    const takesOffers = isSearch(request.settings.method);
    const runner = {
      key,
      fingerprint,
      request,
      ids,
      takesOffers,
      plan: settled ?? searched.get(key)!,
      isNew: !settled,
    };
    // What the planner has made inside a what-if is offered like any other sequence, so it is not lost to a worse one.
    const handmade = group.flatMap(({ saved }) => (saved?.trial === null ? saved.schedule : []));
    const hasOffer = takesOffers && handmade.length > 0;
    runners.push(hasOffer ? { ...runner, plan: await choose(runner, handmade), isNew: true } : runner);
  }
  await shareSequences(runners, choose);

  const plans = new Map<number, WhatIfPlan>();
  for (const { key, plan: schedule, fingerprint, request } of runners) {
    for (const { id, name, saved } of groups.get(key)!) {
      if (saved?.trial !== name || saved.schedule !== schedule)
        plans.set(id, { schedule, today: request.today, at, fingerprint, trial: name });
    }
  }
  return plans;
}
