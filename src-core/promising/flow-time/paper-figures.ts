// What Shim and Lee (2012) report. It is shown beside our figures, and enters none of them.
import type { Accuracy } from './accuracy';
import type { Delivery, Estimator } from './measure-instance';
import type { ShopRule } from './one-stage-shop';

export interface PaperFigures {
  estimators: Partial<Record<Estimator, Accuracy>>;
  onArrival: Omit<Delivery, 'promiseError'>;
  timed: Omit<Delivery, 'promiseError'>;
}

const accuracy = (relativeError: number, correlation: number, absoluteError: number): Accuracy => ({
  relativeError,
  correlation,
  absoluteError,
});

export const PAPER_FIGURES: Record<ShopRule, PaperFigures> = {
  fifo: {
    estimators: {
      fifo: accuracy(0.03, 0.9996, 14.4),
      edd: accuracy(0.29, 0.82, 545.2),
      totalWork: accuracy(3.98, 0.05, 1324.6),
      jobsInQueue: accuracy(0.34, 0.99, 103.3),
      smoothed: accuracy(0.53, 0.77, 475.6),
    },
    onArrival: { dueDateError: 736.8, tardiness: 153.9 },
    timed: { dueDateError: 381.4, tardiness: 149.4 },
  },
  edd: {
    estimators: {
      fifo: accuracy(0.74, 0.79, 598.8),
      edd: accuracy(0.12, 0.98, 168.8),
      totalWork: accuracy(5.37, 0.06, 1459.2),
      jobsInQueue: accuracy(2.55, 0.67, 1040.4),
      smoothed: accuracy(1.37, 0.51, 896),
    },
    onArrival: { dueDateError: 567, tardiness: 44.1 },
    timed: { dueDateError: 203.4, tardiness: 58.5 },
  },
};
