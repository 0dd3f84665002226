// The result goes to standard output, and everything else to standard error.
import { describeProblem, type Problem } from '../../src-core/plant/problems';
import { textWidth } from '../../src-core/reports/text-width';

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

export function noteAll(notices: { isWarning?: boolean; message: string }[]): void {
  for (const { isWarning, message } of notices) note(isWarning ? `warning: ${message}` : message);
}

export const figure = (value: number): string => value.toLocaleString('en-US', { maximumFractionDigits: 2 });

export const percent = (share: number): string => `${figure(Math.round(1000 * share) / 10)}%`;

export const counted = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

export function aligned(rows: string[][]): string {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, textWidth(cell))));
  return rows
    .map((row) =>
      row
        .map((cell, i) => cell + ' '.repeat(widths[i] - textWidth(cell)))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

/** The first `most` of them under their headers, and a count of the rest. Empty if there are none. */
export function shortTable<Row>(headers: string[], rows: Row[], most: number, cellsOf: (row: Row) => string[]): string {
  if (rows.length === 0) return '';
  const more = rows.length > most ? `\nand ${figure(rows.length - most)} more` : '';
  return aligned([headers, ...rows.slice(0, most).map(cellsOf)]) + more;
}
