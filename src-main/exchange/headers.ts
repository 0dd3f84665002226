// What a header means: which column, and in which unit.
import { minutesInUnit } from '../../src-core/plant/cells/durations';
import { minutesInColumn } from '../../src-core/plant/cells/parse-cell';
import { fieldsOf, type Field } from '../../src-core/plant/columns';
import { TABLE_NAMES, type TableName } from '../../src-core/plant/tables';

/** How many rows of titles and notes may stand above a header. */
export const HEADER_SEARCH_ROWS = 30;

const LONGEST_HEADER = 100;

export interface HeaderMeaning {
  column: Field;
  /** Of two headers for one column, that with the lower rank is used. Our own spelling has 0. */
  rank: number;
  /** For a length of time: the minutes in the unit that it names, or that it names none, or none that we know. */
  unit?: number | 'unstated' | 'unknown';
}

/** A name without its case, spaces and punctuation. */
export function plainName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/#|number$/g, 'no')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

function namesOf(table: TableName): Map<string, HeaderMeaning> {
  const names = new Map<string, HeaderMeaning>();
  for (const column of fieldsOf(table)) {
    [column.header, ...(column.aliases ?? [])].forEach((name, rank) => {
      if (!names.has(plainName(name)) || rank === 0) names.set(plainName(name), { column, rank });
    });
  }
  return names;
}

const NAMES = new Map(TABLE_NAMES.map((table) => [table, namesOf(table)]));
const IN_BRACKETS = /^(.+?)\s*[([](.*)[)\]]\W*$/s;
const LAST_WORD = /^(.+?)(?:[\s_,./-]+(?:in )?|(?<=[a-z])(?=[A-Z]))(\p{L}+)\.?$/su;
const PER_PIECE = /\s*(?:\/|[\s_]per[\s_])\s*(?:pcs?|piece|part|unit|ea|each|개)\b\.?|\/개/i;

export function meaningOf(table: TableName, header: string): HeaderMeaning | undefined {
  if (header.length > LONGEST_HEADER || /^\d/.test(header)) return undefined;
  const names = NAMES.get(table)!;
  const text = header.normalize('NFKC').replace(PER_PIECE, '');
  const whole = names.get(plainName(text));
  if (whole) {
    const unitIsUnstated = whole.rank > 0 && minutesInColumn(whole.column) && !/분|일수/.test(text);
    return unitIsUnstated ? { ...whole, unit: 'unstated' } : whole;
  }
  const inBrackets = IN_BRACKETS.exec(text);
  const [, stem = '', suffix = ''] = inBrackets ?? LAST_WORD.exec(text) ?? [];
  const meaning = names.get(plainName(stem));
  if (!meaning) return undefined;
  // Behind its own name, a remark such as "(pcs)" makes it a worse match than the name alone.
  if (!minutesInColumn(meaning.column)) return inBrackets ? { ...meaning, rank: meaning.rank + 0.5 } : undefined;
  const unit = minutesInUnit(suffix.trim().replace(/^in |\.$/g, ''));
  if (unit !== undefined) return { ...meaning, unit };
  if (!inBrackets) return undefined;
  return meaning.rank === 0 ? meaning : { ...meaning, unit: 'unknown' };
}

export const isAnyHeader = (text: string): boolean => TABLE_NAMES.some((table) => meaningOf(table, text));
