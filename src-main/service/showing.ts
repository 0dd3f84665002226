// Bringing the windows' state into line with the open plant's file.
import type { Problem } from '../../src-core/plant/problems';
import { localDay } from '../../src-core/plant/time';
import type { Schedule } from '../../src-core/schedule/schedule';
import type { PlantFile } from '../store/plant-file';
import type { AppState } from './api';
import { startFollowing } from './following';
import { startSearch } from './planning';
import { plantName } from './plant-paths';
import { isUnderWay } from './saved-plans';
import { idleSearch, type Session } from './session';

export interface Contents {
  state: Pick<AppState, 'plant' | 'schedule' | 'search' | 'history'>;
  published: Session['published'];
  /** The saved plan, if it is out of date. */
  outdated?: Schedule;
}

export function contentsOf(session: Session, file: PlantFile, warnings: Problem[]): Contents {
  const [{ path }, today] = [file, localDay(session.host.now())];
  const tables = file.readTables(today);
  const saved = file.readPlan('current', today);
  return {
    state: {
      plant: { name: plantName(path), path, tables, today, warnings },
      schedule: saved?.current ? saved.schedule : null,
      search: idleSearch(file.readSettings()),
      history: file.history(),
    },
    published: file.readPlan('published', today),
    outdated: saved?.current === false ? saved.schedule : undefined,
  };
}

/** The plan follows the tables if there is one to keep. Else a new one is made. */
export function replacePlan(session: Session, outdated: Schedule | undefined): void {
  if (outdated) startFollowing(session, outdated);
  else startSearch(session, { ...session.state.search.settings, method: 'optimise' });
}

/** A plant without a current plan gets one, unless a reader has the published plan to look at. */
export function show(session: Session, contents: Contents, more: Partial<AppState> = {}, keepsPlan = false): void {
  const { state, published, outdated } = contents;
  session.published = published;
  session.change({ ...state, readProblem: null, ...more });
  if (state.schedule || (session.state.readOnly && published)) return;
  replacePlan(session, keepsPlan || isUnderWay(state.plant!.tables) ? outdated : undefined);
}

/** No search may be running. With `keepsPlan`, an outdated plan is fitted to the tables even if no work is under way. */
export function showFileAgain(session: Session, warnings: Problem[] = [], keepsPlan = false): void {
  show(session, contentsOf(session, session.opened().file, warnings), {}, keepsPlan);
}
