import type { Line } from '../../src-core/editing/lines';
import type { Field } from '../../src-core/plant/columns';
import type { Cell } from './grid/sheet';
import { shownCell } from '../notation';

export function cellOf(line: Line, column: Field): Cell {
  const [typed, problem] = [line.typed?.[column.field], line.problems?.[column.field]];
  const shown = typed ?? shownCell((line.row ?? line.preset)?.[column.field] ?? null, column);
  if (problem?.isMissing)
    return shown === '' ? { shown: 'needed', state: 'missing', note: problem.message } : { shown };
  if (problem) return { shown, state: 'problem', note: problem.message };
  return { shown, state: typed === undefined ? undefined : 'unsaved' };
}
