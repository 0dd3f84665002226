// The result goes to standard output, and everything else to standard error.
import { describeProblem, type Problem } from '../../src-core/plant/problems';

export interface JsonFlag {
  json?: true;
}

export const note = (line: string): void => void process.stderr.write(`${line}\n`);
export const print = (text: string): void => void process.stdout.write(`${text}\n`);

export function printResult({ json }: JsonFlag, result: object, summary: () => string): void {
  print(json ? JSON.stringify(result) : summary());
}

export function warn(warnings: Problem[]): void {
  for (const warning of warnings) note(`warning: ${describeProblem(warning)}`);
}

/** Thousands are grouped by hand: `Intl` takes longer to load than a small plant takes to plan. */
export function figure(value: number): string {
  const [whole, fraction] = String(Math.round(value * 100) / 100).split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
}

export const counted = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

/** `2027-01-04 08:00` for `2027-01-04T08:00:00`. */
export const toMinute = (moment: string): string => moment.slice(0, 16).replace('T', ' ');

export function aligned(rows: string[][]): string {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, cell.length)));
  return rows
    .map((row) =>
      row
        .map((cell, i) => cell.padEnd(widths[i]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
