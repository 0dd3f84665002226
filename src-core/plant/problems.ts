/** What the owner of a file can state, so that cells that could be read in two ways are read in one. */
export type Question = 'dateOrder' | 'decimalMark' | 'encoding';

/** Something in a plant's data that its owner has to fix. */
export interface Problem {
  /** The cause, and what to do about it. */
  message: string;
  table?: string;
  /** The position among the table's rows, from 0. */
  index?: number;
  /** The row as the source file numbers it. */
  row?: number;
  /** The column's header. */
  column?: string;
  /** What the source calls that column, if it has another name for it. */
  heading?: string;
  file?: string;
  /** The name of the worksheet that it is in. */
  sheet?: string;
  /** Answering this is a way to settle it. */
  question?: Question;
}

/** The table, with the sheet or file that holds it if that has another name. */
function describeSource({ file, sheet, table }: Problem): string | undefined {
  if (!table) return sheet ? [file, `sheet "${sheet}"`].filter(Boolean).join(', ') : file;
  if (sheet) return sheet.toLowerCase() === table ? table : `${table} (sheet "${sheet}")`;
  const stem = file?.toLowerCase().replace(/\.[^.]*$/, '');
  return !file || stem === table || /\.plant$/i.test(file) ? table : `${table} (${file})`;
}

/** As its owner knows it. An exported table has its header in row 1. */
export const rowNumberOf = ({ row, index }: Problem): number | undefined =>
  row ?? (index === undefined ? undefined : index + 2);

export function describeProblem(problem: Problem): string {
  const { column, heading, message } = problem;
  const row = rowNumberOf(problem);
  const place = [
    describeSource(problem),
    row && `row ${row}`,
    column && `column ${column}${heading ? ` ("${heading}")` : ''}`,
  ]
    .filter(Boolean)
    .join(', ');
  // A cell may hold a line break, but a problem is one line.
  return (place ? `${place}: ${message}` : message).replaceAll('\n', ' ');
}

/** Bad input, as opposed to a fault of the program: hosts show its problems and never a stack trace. */
export class InputError extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem[] | string) {
    const list = typeof problems === 'string' ? [{ message: problems }] : problems;
    super(list.map(describeProblem).join('\n'));
    this.name = 'InputError';
    this.problems = list;
  }
}
