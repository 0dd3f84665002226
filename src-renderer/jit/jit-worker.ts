// Looks into a just-in-time plan off the window's thread.
import { review } from '../../src-core/jit/review';
import { trySafetyTimes } from '../../src-core/jit/safety-trials';
import { serveChores } from '../components/background-worker';

const CHORES = { review, trials: trySafetyTimes };
export type JitChores = typeof CHORES;

serveChores(CHORES);
