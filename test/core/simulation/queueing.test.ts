// One machine with Poisson arrivals, against the formula of Pollaczek and Khinchine.
import { expect, test } from 'vitest';
import { Random } from '../../../src-core/optimiser/random';
import { HOUR, momentText, startOf } from '../../../src-core/plant/time';
import { assessRisk } from '../../../src-core/simulation/assess';
import { deskOf } from '../../support/desks';
import { TODAY } from '../../support/tables';

const [JOBS, RUN, GAP] = [20_000, 0.5, 1];

/** Arrivals are spread evenly at random over their span, which is a Poisson process of that many. */
function queue() {
  const random = new Random(5, 1);
  const arrivals = Array.from({ length: JOBS }, () => Math.round(random.fraction() * JOBS * GAP * HOUR));
  return deskOf(
    {
      machines: [{ machine: 'M' }],
      routings: [{ item: 'X', step: 1, resource: 'M', fixedMinutes: 60 * RUN }],
      orders: arrivals.map((at, n) => ({
        order: `${n}`,
        item: 'X',
        quantity: 1,
        release: momentText(startOf(TODAY) + at),
      })),
    },
    'fifo',
  );
}
const desk = queue();

test.each([
  ['constant run times', 0, null, null],
  ['run times that vary by half', 50, null, null],
  ['run times that vary as much as exponential ones', 100, null, null],
  ['breakdowns', 0, 4, 1],
  ['varying run times and breakdowns', 50, 2, 0.5],
  ['a hundred short stops in each run', 0, 0.005, 0.001],
])('with %s, jobs wait as long as theory says', (_, runVariationPercent, hoursBetweenFailures, repairHours) => {
  const reliability = [{ resource: null, runVariationPercent, hoursBetweenFailures, repairHours }];
  const [machine] = assessRisk({ ...desk, tables: { ...desk.tables, reliability } }, { runs: 12, seed: 1 }).machines;

  // A job holds the machine for its run and for the repairs in it (Gaver's completion time).
  const [failures, repair] = [hoursBetweenFailures ? 1 / hoursBetweenFailures : 0, repairHours ?? 0];
  const stretch = 1 + failures * repair;
  const square = RUN ** 2 * (1 + (runVariationPercent / 100) ** 2) * stretch ** 2 + RUN * failures * 2 * repair ** 2;
  const wait = square / GAP / (2 * (1 - (RUN * stretch) / GAP));
  expect(Math.abs(machine.waitSeconds.value / HOUR / wait - 1)).toBeLessThan(0.04);
  expect(Math.abs(machine.queue.value / (wait / GAP) - 1)).toBeLessThan(0.04);
  expect(machine.utilisation.value).toBeCloseTo(RUN / GAP, 2);
  expect(machine.down.value).toBeCloseTo((RUN / GAP) * failures * repair, 2);
});
