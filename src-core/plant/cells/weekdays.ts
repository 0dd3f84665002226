import { WEEKDAYS } from '../time';
import { foreignWeekdays } from './calendar-words';

const ENGLISH = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
const KOREAN = '일월화수목금토';
const GROUPS: [names: RegExp, days: string][] = [
  [/^(weekdays?|work(ing)? ?days?|m-f|평일|주중)$/, 'Mon-Fri'],
  [/^(weekends?|주말)$/, 'Sat-Sun'],
  [/^(daily|every ?day|all( days| week)?|7 days|24\/7|매일)$/, 'Mon-Sun'],
];

function dayNamed(name: string): string | undefined {
  if (name.length === 1 && KOREAN.includes(name)) return WEEKDAYS[KOREAN.indexOf(name)];
  // T and S could each be two days.
  if (/^[mwf]$/.test(name)) return WEEKDAYS[ENGLISH.findIndex((day) => day[0] === name)];
  const stem = name.length > 3 ? name.replace(/s$/, '') : name;
  return stem.length < 2 ? undefined : WEEKDAYS[ENGLISH.findIndex((day) => day.startsWith(stem))];
}

/** All its words must be of one language, and mean the same in any other that has them: `Do` alone does not. */
function translated(ranges: string[][]): string[][] | undefined {
  const [days, ...others] = foreignWeekdays(ranges.flat());
  if (!days || others.some((other) => String(other) !== String(days))) return undefined;
  return ranges.map((range) => days.splice(0, range.length).map((day) => WEEKDAYS[day]));
}

/** The clean form of `Monday to Friday`, `mon, wed`, `weekdays`, `Mo-Do` or `월~금`. */
export function parseWeekdays(text: string): string | undefined {
  const plain = text
    .toLowerCase()
    .replace(/요일|까지|^every |\.(?!\.)/g, '')
    .replace(/\s*([-–—~～.]|부터)\s*| (to|through|thru|till|until|bis|au?|à) /g, '-')
    .replace(/([일월화수목금토])(?=[일월화수목금토])/g, '$1,');
  const group = GROUPS.find(([names]) => names.test(text.toLowerCase()));
  if (group) return group[1];
  const words = plain
    .split(/(?:[\s,;/+&·]|\band\b)+/)
    .filter(Boolean)
    .map((range) => range.split('-'));
  if (words.length === 0 || words.some((range) => range.length > 2)) return undefined;
  const named = words.map((range) => range.map(dayNamed));
  const ranges = named.flat().includes(undefined) ? translated(words) : named;
  return ranges?.map((days) => days.join('-')).join('+');
}

const DAY_NAME = `(${WEEKDAYS.join('|')})`;
const CLEAN = new RegExp(`^${DAY_NAME}(-${DAY_NAME})?(\\+${DAY_NAME}(-${DAY_NAME})?)*$`);

export const isCleanWeekdays = (text: string): boolean => CLEAN.test(text);
