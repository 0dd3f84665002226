// How close estimates of flow times come to the real ones.
import { meanOf } from '../../common/lists';

export interface Accuracy {
  /** RER: the mean error as a share of the real flow time. */
  relativeError: number;
  /** CC: Pearson's. */
  correlation: number;
  /** MAL: the mean distance between promise and completion. */
  absoluteError: number;
}

function covariance(a: readonly number[], b: readonly number[]): number {
  const [meanA, meanB] = [a, b].map((values) => meanOf(values, (value) => value));
  return meanOf(a, (value, i) => (value - meanA) * (b[i] - meanB));
}

export function accuracyOf(estimates: readonly number[], actual: readonly number[]): Accuracy {
  return {
    relativeError: meanOf(actual, (time, i) => Math.abs(estimates[i] - time) / time),
    correlation:
      covariance(estimates, actual) / Math.sqrt(covariance(estimates, estimates) * covariance(actual, actual)),
    absoluteError: meanOf(actual, (time, i) => Math.abs(estimates[i] - time)),
  };
}
