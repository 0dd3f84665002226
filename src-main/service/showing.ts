// Bringing the windows' state into line with the open plant's file.
import type { Problem } from '../../src-core/plant/problems';
import { localDay } from '../../src-core/plant/time';
import type { PlantFile } from '../store/plant-file';
import type { AppState } from './api';
import { startSearch } from './planning';
import { plantName } from './plant-paths';
import { currentPlan } from './saved-plans';
import { idleSearch, type Session } from './session';

export interface Contents {
  state: Pick<AppState, 'plant' | 'schedule' | 'search' | 'history'>;
  published: Session['published'];
}

export function contentsOf(session: Session, file: PlantFile, warnings: Problem[]): Contents {
  const [{ path }, today] = [file, localDay(session.host.now())];
  const tables = file.readTables(today);
  return {
    state: {
      plant: { name: plantName(path), path, tables, today, warnings },
      schedule: currentPlan(file, today) ?? null,
      search: idleSearch(file.readSettings()),
      history: file.history(),
    },
    published: file.readPlan('published', today),
  };
}

/** A plant without a current plan gets one, unless a reader has the published plan to look at. */
export function show(session: Session, { state, published }: Contents, more: Partial<AppState> = {}): void {
  session.published = published;
  session.change({ ...state, ...more });
  if (!state.schedule && !(session.state.readOnly && published))
    startSearch(session, { ...state.search.settings, method: 'optimise' });
}

/** No search may be running. */
export function showFileAgain(session: Session, warnings: Problem[] = [], more?: Partial<AppState>): void {
  show(session, contentsOf(session, session.opened().file, warnings), more);
}
