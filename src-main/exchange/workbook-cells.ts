import type { CellObject } from '@e965/xlsx';
import {
  errorCell,
  textCell,
  Unreadable,
  type FormattedNumber,
  type RawCell,
} from '../../src-core/plant/cells/raw-cell';

type Format = FormattedNumber['format'] | 'plain';

const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};
const NOT_CALCULATED = new Unreadable(
  'The cell has a formula whose result was never saved. Open the workbook in a spreadsheet and save it again.',
);

function formatOf(pattern: string): Format {
  // Literal text, colours, locales and padding say nothing of the value; `[h]` does.
  const bare = pattern
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|g\/표준/gi, '')
    .split(';')[0]
    .toLowerCase();
  const hasTime = /[hs]|\[m+\]/.test(bare);
  if (/[yd]/.test(bare) || (!hasTime && bare.includes('m'))) return hasTime ? 'date-time' : 'date';
  if (hasTime) return 'time';
  if (bare.includes('%')) return 'percent';
  return /^0[0 -]*0$/.test(bare) ? 'padded' : 'plain';
}

/** The built-in formats of East Asian Excel, such as `1시 30분`, come with no pattern: only their text tells what they are. */
function patternShownBy(text: string = ''): string {
  return (text.includes('/') ? 'm/d/yy ' : '') + (text.includes(':') ? 'h:mm' : '');
}

/** `show` writes a number in a format. A workbook has few formats, so each is looked at once. */
export function cellReader(
  serialOffset: number,
  show: (pattern: string, value: number) => string,
): (cell?: CellObject) => RawCell {
  const formats = new Map<string, Format>();

  function numberCell(value: number, pattern: string): RawCell {
    if (!formats.has(pattern)) formats.set(pattern, formatOf(pattern));
    const format = formats.get(pattern)!;
    if (format === 'plain') return value;
    if (format === 'padded') return { format, value, shown: show(pattern, value) };
    return { format, value: format === 'date' || format === 'date-time' ? value + serialOffset : value };
  }

  return (cell) => {
    if (!cell) return null;
    if (cell.t === 'e') return errorCell(ERRORS[cell.v as number] ?? cell.w ?? 'value');
    if (cell.t === 'z' || cell.v === undefined) return cell.f ? NOT_CALCULATED : null;
    if (cell.t === 'n') return numberCell(cell.v as number, String(cell.z ?? patternShownBy(cell.w)));
    return textCell(cell.t === 'b' ? String(cell.v).toUpperCase() : String(cell.v));
  };
}
