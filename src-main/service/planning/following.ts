// After a change to the tables, the saved plan is fitted to them in the engine, so that editing never waits for it.
import { wallClock } from '../../../src-core/plant/time';
import type { Schedule } from '../../../src-core/schedule/schedule';
import type { AppState, SearchState } from '../api';
import { asProblems } from '../outcome';
import { idleSearch, type Session } from '../session';

async function fit(session: Session, earlier: Schedule): Promise<Partial<AppState>> {
  const { plant, book } = session.opened();
  const [{ tables, today }, { settings }] = [plant, session.state.search];
  const ended = (end: Partial<SearchState>): SearchState => ({ ...idleSearch(settings), ...end });
  try {
    const request = { tables, today, settings, current: earlier, keep: true, watch: false };
    const { schedule, ending } = await session.host.engine.solve(request);
    if (session.state.plant?.tables === tables && !session.state.readOnly)
      book.savePlan('current', { schedule, today, at: wallClock(session.host.now()) });
    return { schedule, search: ended({ ending }) };
  } catch (error) {
    return { search: ended({ problems: asProblems(error) }) };
  }
}

async function fitUntilCurrent(session: Session, earlier: Schedule): Promise<void> {
  for (;;) {
    const { tables } = session.opened().plant;
    const change = await fit(session, earlier);
    if (session.opened().plant.tables !== tables) continue;
    return session.change(change);
  }
}

/** No search may be running. Changes that are made meanwhile are taken up too. */
export function startFollowing(session: Session, earlier: Schedule): void {
  session.change({ search: { ...idleSearch(session.state.search.settings), running: true, isFitting: true } });
  session.searchEnded = fitUntilCurrent(session, earlier);
}
