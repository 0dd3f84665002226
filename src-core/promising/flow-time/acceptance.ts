// The limits that the experiment must meet. They are set for the means of ten repeats.
import { TIME_TOLERANCE, type Delivery, type Figures, type ShopFigures } from './measure-instance';
import type { ShopRule } from './one-stage-shop';

export interface Check {
  name: string;
  measured: number;
  /** Null where there is no limit on that side. */
  least: number | null;
  most: number | null;
  met: boolean;
}

const RIVALS = { fifo: 'edd', edd: 'fifo' } as const;
const BASELINES = ['totalWork', 'jobsInQueue', 'smoothed'] as const;

/** The share of the distance from the due dates that release timing takes away. */
export const cutOf = (off: Pick<Delivery, 'dueDateError'>, on: Pick<Delivery, 'dueDateError'>): number =>
  1 - on.dueDateError / off.dueDateError;

export const tardinessRatioOf = (off: Pick<Delivery, 'tardiness'>, on: Pick<Delivery, 'tardiness'>): number =>
  on.tardiness / off.tardiness;

function between(name: string, measured: number, least: number | null, most: number | null): Check {
  return { name, measured, least, most, met: measured >= (least ?? -Infinity) && measured <= (most ?? Infinity) };
}

const atLeast = (name: string, measured: number, least: number): Check => between(name, measured, least, null);
const atMost = (name: string, measured: number, most: number): Check => between(name, measured, null, most);

/** The shop's own formula against the other one and the baselines, on each of the three measures. */
function beatsRivals(name: string, rule: ShopRule, { estimators }: ShopFigures): Check {
  const own = estimators[rule];
  const wins = [RIVALS[rule], ...BASELINES].flatMap((rival) => [
    own.relativeError < estimators[rival].relativeError,
    own.correlation > estimators[rival].correlation,
    own.absoluteError < estimators[rival].absoluteError,
  ]);
  return atLeast(name, wins.filter(Boolean).length, wins.length);
}

export function checksOf({ shops: { fifo, edd }, rollOuts, forward }: Figures): Check[] {
  const { median, formula } = rollOuts;
  return [
    atMost('FIFO shop, EF_FIFO: RER', fifo.estimators.fifo.relativeError, 0.06),
    atLeast('FIFO shop, EF_FIFO: CC', fifo.estimators.fifo.correlation, 0.999),
    atMost('EDD shop, EF_EDD: RER', edd.estimators.edd.relativeError, 0.14),
    atLeast('EDD shop, EF_EDD: CC', edd.estimators.edd.correlation, 0.975),
    atMost('EDD shop, EF_EDD: MAL', edd.estimators.edd.absoluteError, 190),
    beatsRivals('FIFO shop, EF_FIFO: comparisons won', 'fifo', fifo),
    beatsRivals('EDD shop, EF_EDD: comparisons won', 'edd', edd),
    atLeast('FIFO release timing: cut in MAL', cutOf(fifo.onArrival, fifo.timed), 0.45),
    atLeast('EDD release timing: cut in MAL', cutOf(edd.onArrival, edd.timed), 0.5),
    atMost('FIFO release timing: tardiness on/off', tardinessRatioOf(fifo.onArrival, fifo.timed), 1.1),
    atMost('EDD release timing: tardiness on/off', tardinessRatioOf(edd.onArrival, edd.timed), 1.5),
    atMost('FIFO forward simulation: largest error', forward.fifoLargestError, TIME_TOLERANCE),
    atMost('EDD forward simulation: largest overshoot', forward.eddLargestOvershoot, TIME_TOLERANCE),
    atMost('EDD roll-outs over EF_EDD: RER', median.relativeError / formula.relativeError, 0.55),
    atMost('EDD roll-outs over EF_EDD: MAL', median.absoluteError / formula.absoluteError, 0.75),
    between('EDD roll-outs: complete by the 80% date', rollOuts.keptAt80, 0.78, 0.89),
    between('EDD roll-outs: complete by the 90% date', rollOuts.keptAt90, 0.88, 0.95),
  ];
}
