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
  file?: string;
}

export function describeProblem({ file, table, row, index, column, message }: Problem): string {
  // An exported table has its header in row 1.
  const line = row ?? (index === undefined ? undefined : index + 2);
  const place = [table ?? file, line && `row ${line}`, column && `column ${column}`].filter(Boolean).join(', ');
  return place ? `${place}: ${message}` : message;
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
