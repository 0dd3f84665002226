// What a workbook's number means, going by its format.
import { Unreadable, type FormattedNumber, type RawCell } from '../../../src-core/plant/cells/raw-cell';

type Format = FormattedNumber['format'] | 'plain';
export type NumberReader = (value: number) => RawCell;

export const NOT_CALCULATED = new Unreadable(
  'The cell has a formula whose result was never saved. Open the workbook in a spreadsheet and save it again.',
);

function formatOf(pattern: string): Format {
  // Literal text, colours, locales and padding say nothing of the value; `[h]` does.
  const bare = pattern
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard|g\/표준/gi, '')
    .split(';')[0]
    .toLowerCase();
  const hasTime = /[hs]|\[m+\]/.test(bare);
  if (/[yd]/.test(bare) || (!hasTime && bare.includes('m'))) return hasTime ? 'date-time' : 'date';
  if (hasTime) return 'time';
  if (bare.includes('%')) return 'percent';
  const hasWord = /^[^;]*("[^"]*\p{L}[^"]*"|\\\p{L})/u.test(pattern.replace(/"[^"\p{L}]*"/gu, ''));
  return hasWord || /^0[0 -]*0$/.test(bare) ? 'padded' : 'plain';
}

/** `show` writes a number in a format. */
export function numberReader(
  pattern: string,
  serialOffset: number,
  show: (pattern: string, value: number) => string,
): NumberReader {
  const format = formatOf(pattern);
  if (format === 'plain') return (value) => value;
  if (format === 'padded') {
    return (value) => {
      try {
        return { format, value, shown: show(pattern, value) };
      } catch {
        // The library does not know every format.
        return value;
      }
    };
  }
  const offset = format === 'date' || format === 'date-time' ? serialOffset : 0;
  return (value) => ({ format, value: value + offset });
}

/** The library that shows numbers is slow to load, and few workbooks need it. */
export async function numberReaders(patterns: string[], serialOffset: number): Promise<NumberReader[]> {
  const needsLibrary = patterns.some((pattern) => formatOf(pattern) === 'padded');
  const show = needsLibrary ? (await import('@e965/xlsx')).SSF.format : String;
  return patterns.map((pattern) => numberReader(pattern, serialOffset, show));
}
