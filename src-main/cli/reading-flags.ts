// The flags that say how to read files that could be read in two ways.
import { Option, type Command } from 'commander';
import { ENCODINGS, type Encoding, type ImportChoices } from '../../src-core/import/choices';
import type { Problem, Question } from '../../src-core/plant/problems';
import { isPlantFile } from '../service/plant-paths';

const DATES = { 'day-first': 'day first', 'month-first': 'month first', 'year-first': 'year first' } as const;
const MARKS = { point: '.', comma: ',' } as const;

export interface ReadingFlags {
  dates?: keyof typeof DATES;
  decimal?: keyof typeof MARKS;
  encoding?: Encoding;
}

const HINTS: Record<Question, string> = {
  dateOrder: '--dates day-first, month-first or year-first chooses the order of dates.',
  decimalMark: '--decimal point or --decimal comma chooses the decimal mark.',
  encoding: `--encoding chooses the encoding: ${Object.keys(ENCODINGS).join(', ')}.`,
};

export function addReadingFlags(command: Command): Command {
  return command
    .addOption(new Option('--dates <order>', 'how to read dates such as 03/04/2027').choices(Object.keys(DATES)))
    .addOption(new Option('--decimal <mark>', 'how to read numbers such as 1,250').choices(Object.keys(MARKS)))
    .addOption(new Option('--encoding <name>', 'of CSV files that are not Unicode').choices(Object.keys(ENCODINGS)));
}

export const choicesOf = ({ dates, decimal, encoding }: ReadingFlags): ImportChoices => ({
  dateOrder: dates && DATES[dates],
  decimalMark: decimal && MARKS[decimal],
  encoding,
});

const ON_SCREEN =
  'The import screen can map columns and fix cells without changing your files. Open them in the app, or in the page that `drumline serve` gives.';

export function hintsFor(problems: Problem[]): string[] {
  const hints = new Set(problems.flatMap(({ question }) => (question ? HINTS[question] : [])));
  const isInSource = ({ table, file, question }: Problem): boolean =>
    !!table && !!file && !question && !isPlantFile(file);
  return problems.some(isInSource) ? [...hints, ON_SCREEN] : [...hints];
}
