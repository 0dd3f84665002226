// Steps that change the tables and the plan together. They act on the plan that the planner sees.
import { InputError } from '../../../src-core/plant/problems';
import { wallClock } from '../../../src-core/plant/time';
import { act, type Acted } from '../../../src-core/steering/act';
import type { Action } from '../../../src-core/steering/action';
import { issuedWhole, type Desk } from '../../../src-core/steering/issuing';
import { stopSearch } from './searching';
import { idleSearch, type Session } from '../session';
import { onlyLive } from '../what-if/live-only';

async function deskOf(session: Session, refusal: string): Promise<Desk> {
  session.editable();
  if (session.state.search.isFitting) await session.searchEnded;
  const [{ tables, today }, { schedule }] = [session.opened().plant, session.state];
  if (!schedule) throw new InputError(refusal);
  return { tables, today, schedule };
}

export async function saveStep(
  session: Session,
  { label, tables, schedule }: Acted,
  publishes: boolean,
): Promise<null> {
  // What a search finds from here on is for the tables as they were.
  await stopSearch(session);
  const { plant, book } = session.editable();
  const plan = { schedule, today: plant.today, at: wallClock(session.host.now()) };
  const saved = book.change({ label, at: plan.at, tables, plan, publishes });
  if (publishes) session.published = plan;
  const isSame = schedule === session.state.schedule;
  session.change({
    ...(saved !== plant.tables && { plant: { ...plant, tables: saved } }),
    ...(isSame ? { published: session.publishedBeside(schedule) } : { schedule }),
    ...(!isSame && !publishes && { search: { ...idleSearch(session.state.search.settings), ending: 'kept' } }),
    history: book.history(),
  });
  return null;
}

export async function steer(session: Session, action: Action): Promise<null> {
  return saveStep(session, act(await deskOf(session, 'There is no plan to change yet.'), action), false);
}

export async function publish(session: Session): Promise<null> {
  if (session.entered) throw onlyLive('A plan is published');
  const { tables, schedule } = issuedWhole(await deskOf(session, 'There is no plan to publish yet.'));
  return saveStep(session, { label: 'Publish', tables, schedule }, true);
}
