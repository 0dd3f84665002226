import { isDeepStrictEqual } from 'node:util';
import { InputError, type Problem } from '../../../src-core/plant/problems';
import { localDay, wallClock } from '../../../src-core/plant/time';
import { isSearch, type Method, type SolveSettings } from '../../../src-core/schedule/settings';
import { stopAndWait } from '../../engine/engine';
import type { Progress, SolveRequest } from '../../engine/protocol';
import type { SearchState, WholePlan } from '../api';
import { asProblems } from '../outcome';
import { currentPlan, isUnderWay } from '../keeping/saved-plans';
import { idleSearch, type Session } from '../session';

const STEP_LABELS: Partial<Record<Method, string>> = { optimise: 'Optimise', jit: 'Plan just in time' };

/** A plant that sets no plan start moves on with the calendar while it is open. */
function catchUpWithToday(session: Session): void {
  const { plant, book } = session.opened();
  const today = localDay(session.host.now());
  if (today !== plant.today) session.change({ plant: { ...plant, today }, schedule: currentPlan(book, today) ?? null });
}

/** With `label`, its plan is a step that can be undone. */
async function runSearch(session: Session, request: SolveRequest, onBegun: () => void, label?: string): Promise<void> {
  const { book } = session.opened();
  const [before, maySave] = [session.state.schedule, !session.state.readOnly];

  function show({ seconds, kpis, schedule }: Progress): void {
    const { search } = session.state;
    session.change({
      search: { ...search, curve: [...search.curve, { seconds, kpis }] },
      ...(schedule && { schedule }),
    });
    onBegun();
  }

  let end: Partial<SearchState>;
  let best;
  try {
    const { schedule, ending, seconds } = await session.host.engine.solve(request, show);
    [best, end] = [schedule, { ending, seconds }];
  } catch (error) {
    // If the engine has died, the last plan that it showed is kept.
    best = session.state.schedule;
    end = { problems: asProblems(error), seconds: session.state.search.curve.at(-1)?.seconds ?? 0 };
  }
  try {
    const at = wallClock(session.host.now());
    if (maySave && best && !isDeepStrictEqual(best, before)) {
      const plan = { schedule: best, today: request.today, at };
      if (label && before) {
        book.change({ label, at, tables: request.tables, plan });
        session.change({ history: book.history() });
      } else book.savePlan('current', plan);
    }
    if (maySave) book.saveSettings(request.settings);
  } catch (error) {
    end.problems = [
      ...(end.problems ?? []),
      { message: `The plan could not be saved. ${asProblems(error)[0].message}` },
    ];
  }
  session.change({ schedule: best, search: { ...session.state.search, ...end, running: false } });
}

/** No other search may be running. `begun` gives the problems that kept this one from making a first plan. */
export function startSearch(session: Session, settings: SolveSettings, label?: string): { begun: Promise<Problem[]> } {
  catchUpWithToday(session);
  const { plant, book } = session.opened();
  const shown = session.state.schedule ?? undefined;
  const fresh = isSearch(settings.method) ? shown : undefined;
  const request: SolveRequest = {
    tables: plant.tables,
    today: plant.today,
    settings,
    current: isUnderWay(plant.tables) ? (shown ?? book.readPlan('current', plant.today)?.schedule) : fresh,
    published: session.published?.schedule,
    watch: true,
  };
  session.change({ search: { ...idleSearch(settings), running: true } });
  const { promise: begun, resolve } = Promise.withResolvers<Problem[]>();
  session.searchEnded = runSearch(session, request, () => resolve([]), label).then(() =>
    resolve(session.state.search.problems),
  );
  return { begun };
}

export const stopSearch = (session: Session): Promise<void> => stopAndWait(session.host.engine, session.searchEnded);

export async function plan(session: Session, settings: SolveSettings): Promise<null> {
  // The wait for the first plan is outside the turn, so that Stop can overtake it.
  const { begun } = await session.inTurn(async () => {
    await stopSearch(session);
    return startSearch(session, settings, STEP_LABELS[settings.method] ?? 'Plan by rule');
  });
  const problems = await begun;
  if (problems.length > 0) throw new InputError(problems);
  return null;
}

export function publishedPlan(session: Session): WholePlan {
  const published = session.opened().file.readPublished();
  if (!published) throw new InputError('The plant has no published plan that can be read. Publish one.');
  return published;
}
