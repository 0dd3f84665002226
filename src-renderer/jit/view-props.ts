import type { Review } from '../../src-core/jit/review';
import type { Plan } from '../plan/plan-index';

/** What every view of the Just in time screen is given. */
export interface ViewProps {
  plan: Plan;
  review: Review;
}
