// What a window can ask of the what-ifs, apart from planning them.
import { planStart } from '../../../src-core/plant/build-plant';
import { InputError } from '../../../src-core/plant/problems';
import { wallClock } from '../../../src-core/plant/time';
import { LIVE, unusedName, type Change } from '../../../src-core/what-if/change';
import { settingsWith } from '../../../src-core/what-if/own-settings';
import { fingerprintOf } from '../../store/fingerprint';
import type { WholePlan } from '../api';
import { stopSearch } from '../planning/searching';
import type { Session } from '../session';
import { contentsOf, show, showFileAgain } from '../keeping/showing';
import { WhatIfBook } from './book';
import { refuseFacts } from './live-only';

export function addWhatIf(session: Session, name: string, changes: Change[]): number {
  const [{ shelf }, { tables, today }] = [session.editable(), session.live()];
  const applied = shelf.applied(changes, tables, today);
  const problems = [...applied.setAside].flatMap(([change, reason]) =>
    reason.cause === 'misfit' && 'table' in change ? { table: change.table, message: reason.message } : [],
  );
  if (problems.length > 0) throw new InputError(problems);
  refuseFacts(tables, applied.tables, today);
  return shelf.add(name, changes);
}

export function renameWhatIf(session: Session, id: number, name: string): null {
  session.editable().shelf.rename(id, name);
  return null;
}

export function duplicateWhatIf(session: Session, id: number): number {
  const { shelf } = session.editable();
  const { name, changes } = shelf.sound(id);
  return shelf.add(unusedName(name, shelf.list), changes, shelf.planOf(id));
}

/** With `LIVE`, goes back to the live plant. */
export async function enterWhatIf(session: Session, id: number): Promise<null> {
  const { plant, file, shelf } = session.opened();
  if (id === (session.entered?.id ?? LIVE)) return null;
  if (id !== LIVE) shelf.sound(id);
  await stopSearch(session);
  const entered = id === LIVE ? null : new WhatIfBook(shelf, id, session.live());
  show(session, contentsOf(session, file, plant.warnings, shelf, entered), {}, true);
  return null;
}

export async function deleteWhatIf(session: Session, id: number): Promise<null> {
  const { shelf } = session.editable();
  if (session.entered?.id === id) await enterWhatIf(session, LIVE);
  shelf.remove(id);
  return null;
}

export async function dropChanges(session: Session, id: number, subjects: string[]): Promise<null> {
  const [{ shelf }, isEntered] = [session.editable(), session.entered?.id === id];
  if (isEntered) await stopSearch(session);
  new WhatIfBook(shelf, id, session.live()).drop(subjects);
  if (isEntered) showFileAgain(session, [], true);
  return null;
}

/** Null unless its last plan is one of its tables as they are now. */
export function whatIfPlan(session: Session, id: number): WholePlan | null {
  const [{ shelf }, live] = [session.opened(), session.live()];
  const { tables } = shelf.applied(id === LIVE ? [] : shelf.sound(id).changes, live.tables, live.today);
  const plan = shelf.planOf(id);
  const isCurrent =
    plan?.fingerprint === fingerprintOf(tables) && plan.schedule.origin === planStart(tables, live.today);
  return isCurrent ? { tables, today: live.today, schedule: plan.schedule } : null;
}

/** The what-if stays. Its changes are then those of the live plant, and count again if the step is undone. */
export async function promoteWhatIf(session: Session, id: number): Promise<null> {
  const { file, shelf } = session.editable();
  const { name, changes } = shelf.sound(id);
  if (session.entered) await enterWhatIf(session, LIVE);
  const whole = whatIfPlan(session, id);
  if (!whole) throw new InputError(`"${name}" has no plan for the plant as it is now. Compare it first.`);
  await stopSearch(session);
  const [{ tables, today, schedule }, at] = [whole, wallClock(session.host.now())];
  const settings = settingsWith(session.live().settings, changes);
  file.change({ label: `Promote “${name}”`, at, tables, plan: { schedule, today, at }, settings });
  showFileAgain(session, [], true);
  return null;
}
