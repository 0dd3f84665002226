import { WEEKDAYS } from '../time';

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

/** The clean form of `Monday to Friday`, `mon, wed`, `weekdays` or `월~금`. */
export function parseWeekdays(text: string): string | undefined {
  const plain = text
    .toLowerCase()
    .replace(/요일|까지|^every |\.(?!\.)/g, '')
    .replace(/\s*([-–—~～.]|부터)\s*| (to|through|thru|till|until) /g, '-')
    .replace(/([일월화수목금토])(?=[일월화수목금토])/g, '$1,');
  const group = GROUPS.find(([names]) => names.test(text.toLowerCase()));
  if (group) return group[1];
  const ranges = plain
    .split(/(?:[\s,;/+&·]|\band\b)+/)
    .filter(Boolean)
    .map((range) => range.split('-').map(dayNamed));
  if (ranges.length === 0 || ranges.some((days) => days.length > 2 || days.includes(undefined))) return undefined;
  return ranges.map((days) => days.join('-')).join('+');
}

const DAY_NAME = `(${WEEKDAYS.join('|')})`;
const CLEAN = new RegExp(`^${DAY_NAME}(-${DAY_NAME})?(\\+${DAY_NAME}(-${DAY_NAME})?)*$`);

export const isCleanWeekdays = (text: string): boolean => CLEAN.test(text);
