// Bringing the windows' state into line with the open plant's file.
import type { Problem } from '../../../src-core/plant/problems';
import { localDay } from '../../../src-core/plant/time';
import type { Schedule } from '../../../src-core/schedule/schedule';
import type { PlantFile } from '../../store/plant-file';
import type { AppState } from '../api';
import { startFollowing } from '../planning/following';
import { startSearch } from '../planning/searching';
import type { PlantBook } from './plant-book';
import { plantName } from '../plant-paths';
import { isUnderWay } from './saved-plans';
import { idleSearch, type Session } from '../session';
import { WhatIfBook } from '../what-if/book';
import { Shelf } from '../what-if/shelf';

export interface Contents {
  state: Pick<AppState, 'plant' | 'schedule' | 'search' | 'history' | 'whatIfs' | 'entered'>;
  published: Session['published'];
  shelf: Shelf;
  entered: WhatIfBook | null;
  /** The saved plan, if it is out of date. */
  outdated?: Schedule;
}

/** Without a `shelf`, the file's what-ifs are read anew. */
export function contentsOf(
  session: Session,
  file: PlantFile,
  warnings: Problem[],
  shelf = new Shelf(file.whatIfs, (whatIfs) => session.change({ whatIfs })),
  entered: WhatIfBook | null = null,
): Contents {
  const [{ path }, today] = [file, localDay(session.host.now())];
  const book: PlantBook = entered ?? file;
  const tables = book.readTables(today);
  const saved = book.readPlan('current', today);
  return {
    state: {
      plant: { name: plantName(path), path, tables, today, warnings },
      schedule: saved?.current ? saved.schedule : null,
      search: idleSearch(book.readSettings()),
      history: book.history(),
      whatIfs: shelf.list,
      entered: entered?.id ?? null,
    },
    published: file.readPlan('published', today),
    shelf,
    entered,
    outdated: saved?.current === false ? saved.schedule : undefined,
  };
}

/** The plan follows the tables if there is one to keep. Else a new one is made, in a what-if by its own method. */
export function replacePlan(session: Session, outdated: Schedule | undefined): void {
  const { settings } = session.state.search;
  if (outdated) startFollowing(session, outdated);
  else startSearch(session, session.entered ? settings : { ...settings, method: 'optimise' });
}

/** A plant without a current plan gets one, unless a reader has the published plan to look at. */
export function show(session: Session, contents: Contents, more: Partial<AppState> = {}, keepsPlan = false): void {
  const { state, published, shelf, entered, outdated } = contents;
  [session.published, session.shelf, session.entered] = [published, shelf, entered];
  session.change({ ...state, readProblem: null, ...more });
  if (state.schedule || (session.state.readOnly && published && !entered)) return;
  replacePlan(session, keepsPlan || isUnderWay(state.plant!.tables) ? outdated : undefined);
}

/** No search may be running. With `keepsPlan`, an outdated plan is fitted to the tables even if no work is under way. */
export function showFileAgain(session: Session, warnings: Problem[] = [], keepsPlan = false): void {
  const { file, shelf } = session.opened();
  show(session, contentsOf(session, file, warnings, shelf, session.entered), {}, keepsPlan);
}

/** No search may be running. Whoever is inside a what-if stays there, as long as the file has it. */
export function showWhatOthersSaved(session: Session): void {
  const { file } = session.opened();
  const contents = contentsOf(session, file, []);
  const { state, shelf, outdated } = contents;
  const whatIf = shelf.list.find(({ id, isDamaged }) => id === session.entered?.id && !isDamaged);
  if (!whatIf) return show(session, contents);
  const { tables, today } = state.plant!;
  const live = { tables, today, settings: state.search.settings, schedule: state.schedule ?? outdated ?? null };
  show(session, contentsOf(session, file, [], shelf, new WhatIfBook(shelf, whatIf.id, live)), {}, true);
}
