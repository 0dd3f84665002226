// What the fill handle writes.
import { tidy } from '../common/quantities';
import { isCleanMoment } from '../plant/cells/moments';
import type { DecimalMark } from '../plant/cells/numbers';
import { DAY, dayOf, hasTime, momentText, startOf } from '../plant/time';
import { textOf } from './notation';

/** The text at each place, where the sources stand at 0, 1, … and places before them are negative. */
export type Series = (place: number) => string;

export const repeating =
  (sources: string[]): Series =>
  (place) =>
    sources.at(place % sources.length)!;

const NUMBER = { '.': /^\d+(\.\d+)?$/, ',': /^\d+(,\d+)?$/ };
const NUMBERED = /^(.*?)(\d{1,15})$/s;

/** Through values that rise or fall evenly. */
function evenly(values: number[], ofOne: number, write: (value: number) => string): Series | undefined {
  const step = values.length > 1 ? values[1] - values[0] : ofOne;
  const isEven = values.every((value, at) => Math.abs(value - values[0] - at * step) < 1e-9);
  return isEven ? (place) => write(values[0] + place * step) : undefined;
}

/**
 * Dates go on by days, and numbers and numbered codes by the difference between them. A single number is repeated,
 * and so is a single code, unless it `isName`: `Lathe 1` goes on to `Lathe 2`, but an order's item stays that item.
 */
export function seriesOf(sources: string[], isName: boolean, mark: DecimalMark = '.'): Series {
  let series: Series | undefined;
  const parts = sources.map((text) => NUMBERED.exec(text));
  if (sources.every(isCleanMoment)) {
    series = evenly(sources.map(startOf), DAY, sources.some(hasTime) ? momentText : dayOf);
  } else if (!isName && sources.every((text) => NUMBER[mark].test(text) && !/^0\d/.test(text))) {
    const numbers = sources.map((text) => Number(text.replace(mark, '.')));
    series = evenly(numbers, 0, (value) => textOf(tidy(value), mark));
  } else if (parts.every((part) => part && part[1] === parts[0]![1])) {
    const [, stem, digits] = parts[0]!;
    const write = (value: number): string => stem + String(Math.abs(value)).padStart(digits.length, '0');
    series = evenly(
      parts.map((part) => Number(part![2])),
      isName ? 1 : 0,
      write,
    );
  }
  return series ?? repeating(sources);
}
