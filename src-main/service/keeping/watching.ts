// What happens to an open plant without anyone here asking.
import { isDeepStrictEqual } from 'node:util';
import { HOUR } from '../../../src-core/plant/time';
import { holderOf } from '../../store/edit-lock';
import { openPlantFile } from './opening';
import { asProblems } from '../outcome';
import { stopSearch } from '../planning/searching';
import type { Session } from '../session';
import { showWhatOthersSaved } from './showing';

const LOOK_EVERY_MILLISECONDS = 2000;

async function lookAtPlant(session: Session): Promise<void> {
  const { held } = session;
  if (!held) return;
  const [whereabouts, wasGone] = [held.file.whereabouts(), session.state.readOnly?.cause === 'gone'];
  if (whereabouts === 'gone') {
    if (wasGone) return;
    session.change({ readOnly: { cause: 'gone', holder: null } });
    if (held.lock) session.backUp('File gone');
    return;
  }
  if (whereabouts === 'replaced' || wasGone)
    return void (await openPlantFile(session, held.file.path, held.lock !== null));
  if (held.file.wasWrittenElsewhere()) {
    await stopSearch(session);
    showWhatOthersSaved(session);
  }
  const { readOnly } = session.state;
  if (readOnly) {
    const holder = holderOf(held.file.path);
    if (!isDeepStrictEqual(holder, readOnly.holder)) session.change({ readOnly: { ...readOnly, holder } });
  } else if (session.host.now().getTime() - session.backedUpAt > HOUR * 1000) session.backUp('Hourly');
}

/** The looks go on, since a file may be mended, and a share that is away for now may come back. */
async function lookAndTell(session: Session): Promise<void> {
  const readProblem = await lookAtPlant(session).then(
    () => null,
    (error: unknown) => asProblems(error)[0],
  );
  if (!isDeepStrictEqual(readProblem, session.state.readProblem)) session.change({ readProblem });
}

/** Returns the function that ends it. */
export function keepWatching(session: Session): () => void {
  let isLooking = false;
  const timer = setInterval(() => {
    if (isLooking) return;
    isLooking = true;
    void session.inTurn(() => lookAndTell(session)).finally(() => (isLooking = false));
  }, LOOK_EVERY_MILLISECONDS).unref();
  return () => clearInterval(timer);
}
