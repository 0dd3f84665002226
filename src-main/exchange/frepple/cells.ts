// frePPLe's ways of writing a cell, on top of those that every import takes.
import { plainName } from '../../../src-core/import/headers';
import { MINUTES_A_DAY } from '../../../src-core/plant/cells/durations';
import { parseCell, type Conventions, type SourceColumn } from '../../../src-core/plant/cells/parse-cell';
import { quoted, Unreadable, type RawCell } from '../../../src-core/plant/cells/raw-cell';
import type { Field, Values } from './schema';

type Value = Values[keyof Values] | null | Unreadable;

const column = (kind: SourceColumn['kind']): SourceColumn => ({ header: '', help: '', kind });
const COLUMNS = {
  code: column('code'),
  text: column('text'),
  number: column('number'),
  moment: column('moment'),
  clock: column('clock'),
};
const SECONDS: SourceColumn = { ...column('minutes'), headerUnit: 1 / 60 };

/** `2 03:00:00` or `2 days, 3:00:00`. */
const DAYS_AND_CLOCK = /^(-?\d+) (?:days?,? )?(\d+:\d\d:\d\d(?:\.\d+)?)$/;
/** A date cell this early is a duration that a spreadsheet shows as a day of 1900. */
const LONGEST_DURATION_AS_DATE = 1000;

function minutes(cell: RawCell, conventions: Conventions): number | null | Unreadable {
  if (typeof cell === 'string') {
    const [, days, clock] = DAYS_AND_CLOCK.exec(cell) ?? [];
    const rest = clock ?? (/^-\d/.test(cell) ? cell.slice(1) : undefined);
    if (rest !== undefined) {
      const value = minutes(rest, conventions);
      if (typeof value !== 'number') return value;
      return clock ? Number(days) * MINUTES_A_DAY + value : -value;
    }
  } else if (cell !== null && typeof cell === 'object' && 'format' in cell && cell.format.startsWith('date')) {
    const days = cell.value - conventions.serialOffset;
    if (days < LONGEST_DURATION_AS_DATE) return minutes({ format: 'time', value: days }, conventions);
  }
  const value = parseCell(cell, SECONDS, conventions) as number | null | Unreadable;
  if (!(value instanceof Unreadable) || value.question || typeof cell !== 'string') return value;
  return new Unreadable(`${quoted(cell)} is not a clear length of time. Write seconds (5400), 01:30:00 or 2 d.`);
}

function flag(text: string): boolean | Unreadable {
  if (/^(true|t|yes|y|1)$/i.test(text)) return true;
  if (/^(false|f|no|n|0)$/i.test(text)) return false;
  return new Unreadable(`${quoted(text)} is neither true nor false.`);
}

/** What frePPLe's screens and manual call some of the types. */
const LABELS = new Map([
  ['batchtransfer', 'transfer_batch'],
  ['quantitybuckets', 'buckets'],
  ['timebuckets', 'buckets_week'],
]);

function word(text: string, words: readonly string[]): string | Unreadable {
  // Older models write a type with its class in front: operation_time_per.
  const plain = plainName(text.replace(/^(operation|resource|flow)_/i, ''));
  const known = words.find((one) => one.replace('_', '') === plain || one === LABELS.get(plain));
  return known ?? new Unreadable(`${quoted(text)} is not one of ${words.join(', ')}.`);
}

const notNegative = (value: Value): Value =>
  typeof value === 'number' && value < 0 ? new Unreadable('It is negative. Write 0 or more.') : value;

export function readCell(cell: RawCell, { kind, words = [] }: Field, conventions: Conventions): Value {
  switch (kind) {
    case 'offset':
      return minutes(cell, conventions);
    case 'duration':
      return notNegative(minutes(cell, conventions));
    case 'amount':
      return notNegative(parseCell(cell, COLUMNS.number, conventions));
    case 'flag':
    case 'word': {
      const text = parseCell(cell, COLUMNS.text, conventions);
      if (typeof text !== 'string') return text;
      return kind === 'flag' ? flag(text) : word(text, words);
    }
    default:
      return parseCell(cell, COLUMNS[kind], conventions);
  }
}
