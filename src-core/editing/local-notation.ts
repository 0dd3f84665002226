// A locale's notation, learnt from how it writes a few numbers and dates.
import type { LocalFormats } from '../locale/local-formats';
import { DATE_WORD, type Notation } from './notation';

type Formats = Pick<LocalFormats, 'numberFormat' | 'dateFormat'>;

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const inMonth = (month: number): number => Date.UTC(2033, month, 22) / 1000;

/** A word that is in the dates of only one month is that month's name. */
function dateWordsOf({ dateFormat }: Formats): Map<string, string> {
  const words = new Map<string, string>();
  for (const month of ['short', 'long'] as const) {
    const format = dateFormat({ day: 'numeric', month, year: 'numeric' });
    for (const [index, name] of MONTHS.entries())
      for (const [, word] of format(inMonth(index)).toLowerCase().matchAll(DATE_WORD))
        words.set(word, (words.get(word) ?? name) === name ? name : ' ');
  }
  return words;
}

export function localNotation(formats: Formats, thisYear: number): Notation {
  const date = formats.dateFormat({ day: 'numeric', month: 'numeric', year: 'numeric' })(inMonth(10));
  const first = /22|11|2033/.exec(date)?.[0];
  return {
    decimalMark: formats.numberFormat({})(1.5).includes(',') ? ',' : '.',
    dateOrder: first === '22' ? 'day first' : first === '11' ? 'month first' : 'year first',
    dateWords: dateWordsOf(formats),
    thisYear,
  };
}
