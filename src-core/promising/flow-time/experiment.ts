// Shim and Lee's experiment: every design, several times over, with the figures averaged over the instances.
import { meanOf } from '../../common/lists';
import { Random } from '../../optimiser/random';
import { checksOf, type Check } from './acceptance';
import { DESIGNS, drawInstance } from './instances';
import { measureInstance, type Figures } from './measure-instance';
import { PAPER_FIGURES } from './paper-figures';

export interface ExperimentSettings {
  seed: number;
  /** How many instances there are of each design. */
  repeats: number;
}

export interface ExperimentResult extends ExperimentSettings, Figures {
  instances: number;
  paper: typeof PAPER_FIGURES;
  checks: Check[];
}

/** The mean of each number in records of the same shape, however deep it lies. */
function averaged<T>(records: T[]): T {
  if (typeof records[0] === 'number') return meanOf(records, Number) as T;
  const fields = Object.keys(records[0] as object) as (keyof T)[];
  return Object.fromEntries(fields.map((field) => [field, averaged(records.map((record) => record[field]))])) as T;
}

/** `onRepeat` hears how many instances are done, and of how many. */
export function runExperiment(
  { seed, repeats }: ExperimentSettings,
  onRepeat?: (done: number, instances: number) => void,
): ExperimentResult {
  const instances = repeats * DESIGNS.length;
  const measured: Figures[] = [];
  for (let repeat = 0; repeat < repeats; repeat++) {
    for (const design of DESIGNS) {
      // Streams of its own keep an instance the same, whatever is drawn for the others.
      const stream = 2 * measured.length;
      measured.push(measureInstance(drawInstance(design, new Random(seed, stream)), new Random(seed, stream + 1)));
    }
    onRepeat?.(measured.length, instances);
  }
  const figures: Figures = {
    shops: averaged(measured.map(({ shops }) => shops)),
    rollOuts: averaged(measured.map(({ rollOuts }) => rollOuts)),
    forward: {
      fifoLargestError: Math.max(...measured.map(({ forward }) => forward.fifoLargestError)),
      eddLargestOvershoot: Math.max(...measured.map(({ forward }) => forward.eddLargestOvershoot)),
    },
  };
  return { seed, repeats, instances, ...figures, paper: PAPER_FIGURES, checks: checksOf(figures) };
}
