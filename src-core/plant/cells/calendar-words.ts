// The names of months and days in other languages, as the system knows them.

/** Not Finnish or Croatian, whose short months are other months elsewhere. */
const LANGUAGES = ['de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'pl', 'tr', 'ru'];
/** The first of January was a Sunday. */
const YEAR = 2023;

/** For each language, the names from January or from Sunday on. */
type Names = string[][];

const plain = (word: string): string => word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function namesOf(part: 'month' | 'weekday', dates: number[], options: Intl.DateTimeFormatOptions = {}): Names {
  return LANGUAGES.map((language) => {
    const format = new Intl.DateTimeFormat(language, { [part]: 'long', ...options, timeZone: 'UTC' });
    return dates.map((date) => plain(format.formatToParts(date).find(({ type }) => type === part)!.value));
  });
}

// Made when first needed, since loading the languages takes longer than most imports.
let months: Names | undefined;
let weekdays: Names | undefined;

/** The place of the one name that begins with the word. */
function placeOf(word: string, names: string[]): number | undefined {
  const places = names.flatMap((name, place) => (name.startsWith(plain(word)) ? place : []));
  return places.length === 1 ? places[0] : undefined;
}

/** From 0. Undefined if it is no month, or two. */
export function foreignMonth(word: string): number | undefined {
  // Excel's own short form.
  if (/^m(rz|rt)$/i.test(word)) return 2;
  const firsts = Array.from({ length: 12 }, (_, month) => Date.UTC(YEAR, month));
  months ??= namesOf('month', firsts, { day: 'numeric' });
  const found = new Set(months.flatMap((names) => placeOf(word, names) ?? []));
  return found.size === 1 ? [...found][0] : undefined;
}

/** For each language that has them all, the days that the words name, from 0 for Sunday. */
export function foreignWeekdays(words: string[]): number[][] {
  const week = Array.from({ length: 7 }, (_, day) => Date.UTC(YEAR, 0, day + 1));
  weekdays ??= namesOf('weekday', week);
  return weekdays
    .map((names) => words.flatMap((word) => (word.length > 1 ? (placeOf(word, names) ?? []) : [])))
    .filter((days) => days.length === words.length);
}
