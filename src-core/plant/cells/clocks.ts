import { DAY, HOUR, MINUTE, stamp } from '../time';

const SPELLINGS = [
  /^(\d\d?)(?:[:.](\d\d)(?:[:.](\d\d(?:[.,]\d+)?))?(?: ?(?:h|hrs?))?)?$/i,
  /^(\d\d?)(\d\d)$/,
  /^(\d\d)(\d\d)(\d\d)$/,
  /^(\d\d?) ?[h시] ?(?:(\d\d?)분? ?(?:(\d\d?)초)?)?$/i,
];
/** A shift's end needs no such word: one at or before its start is on the next day. */
const NEXT_DAY = /^익일 ?| ?\(?(\+1|next day)\)?$/i;
const HALF_OF_DAY = /^(오전|오후|[ap]m) ?| ?([ap])\.? ?m\.?$/i;
const NAMED: Record<string, number> = { noon: 12 * HOUR, midnight: 0, 정오: 12 * HOUR, 자정: 0 };

/** The seconds since midnight, up to those of `24:00`, in `08:30`, `0830`, `8:30 PM` or `오후 8:30`. */
export function parseTimeOfDay(text: string): number | undefined {
  if (Object.hasOwn(NAMED, text.toLowerCase())) return NAMED[text.toLowerCase()];
  const half = HALF_OF_DAY.exec(text);
  const digits = text.replace(HALF_OF_DAY, '').replace(/ ?uhr$/i, '');
  const match = SPELLINGS.map((spelling) => spelling.exec(digits)).find(Boolean);
  if (!match) return undefined;
  const [shownHours, minutes, seconds] = match.slice(1, 4).map((part = '0') => Number(part.replace(',', '.')));
  if (minutes >= 60 || seconds >= 60 || (half && shownHours > 12)) return undefined;
  const hours = half ? (shownHours % 12) + (/^p|오후/i.test(half[1] ?? half[2]) ? 12 : 0) : shownHours;
  const total = hours * HOUR + minutes * MINUTE + Math.round(seconds || 0);
  return total <= DAY ? total : undefined;
}

export const withoutNextDay = (text: string): string => text.replace(NEXT_DAY, '');

/** The clean form of a time of day. */
export function clockText(seconds: number): string {
  return seconds === DAY ? '24:00' : stamp(seconds).slice(11, seconds % MINUTE === 0 ? 16 : 19);
}

export const isCleanClock = (text: string): boolean => /^(([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?|24:00)$/.test(text);
