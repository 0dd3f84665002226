// Runs drum-buffer-rope off the window's thread.
import { analyse } from '../../src-core/dbr/analyse';
import { tryBuffers } from '../../src-core/dbr/buffer-trials';
import { serveChores } from '../components/background-worker';

const CHORES = { analysis: analyse, trials: tryBuffers };
export type DrumChores = typeof CHORES;

serveChores(CHORES);
