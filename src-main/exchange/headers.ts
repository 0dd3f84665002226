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
const PER_PIECE = /\s*\(per (?:piece|unit)\)|(?:\s*\/\s*|[\s_]per[\s_])(?:(?:pcs?|piece|part|unit|ea|each)\b\.?|개)/i;
/** A remark that may change what the numbers count, such as "per 100" or "pcs/h". */
const SCALE = /\d|\/|per\b/i;

function meaningWithRemark(names: Map<string, HeaderMeaning>, text: string): HeaderMeaning | undefined {
  const inBrackets = IN_BRACKETS.exec(text);
  const [, stem = '', remark = ''] = inBrackets ?? LAST_WORD.exec(text) ?? [];
  const meaning = names.get(plainName(stem));
  if (!meaning) return undefined;
  const isTime = minutesInColumn(meaning.column) !== undefined;
  const unit = isTime ? minutesInUnit(remark.trim().replace(/^in |\.$/g, '')) : undefined;
  if (unit !== undefined) return { ...meaning, unit };
  if (!inBrackets) return undefined;
  const isScaled = SCALE.test(remark) && (isTime || (meaning.column.kind === 'number' && /00/.test(remark)));
  if (isScaled || (isTime && meaning.rank > 0)) return { ...meaning, unit: 'unknown' };
  // With a remark such as "(pcs)", it is a worse match than the name alone.
  return { ...meaning, rank: meaning.rank + 0.5 };
}

export function meaningOf(table: TableName, header: string): HeaderMeaning | undefined {
  if (header.length > LONGEST_HEADER || /^\d/.test(header)) return undefined;
  const names = NAMES.get(table)!;
  const text = header.normalize('NFKC').replace(PER_PIECE, '');
  const whole = names.get(plainName(header)) ?? names.get(plainName(text));
  if (!whole) return meaningWithRemark(names, text);
  const unitIsUnstated = whole.rank > 0 && minutesInColumn(whole.column) && !/분|일수/.test(text);
  return unitIsUnstated ? { ...whole, unit: 'unstated' } : whole;
}

export const isAnyHeader = (text: string): boolean => TABLE_NAMES.some((table) => meaningOf(table, text));
