// Simulates changeover rules off the window's thread.
import { advise } from '../../src-core/cycles/advice';
import { compareRules } from '../../src-core/cycles/compare-rules';
import { serveChores } from '../components/background-worker';

const CHORES = { advice: advise, comparison: compareRules };
export type CycleChores = typeof CHORES;

serveChores(CHORES);
