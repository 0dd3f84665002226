// What a name means: which table, or which column and in which unit.
import { inEnglishUnits, minutesInUnit, unitOf, unitSpelled, type UnitName } from '../plant/cells/durations';
import { minutesInColumn } from '../plant/cells/parse-cell';
import { fieldsOf, type Field } from '../plant/columns';
import { TABLE_NAMES, TABLES, WORK_TABLES, type TableName } from '../plant/tables';
import { spelledOut, translationOf } from './vocabulary';

/** How many rows of titles and notes may stand above a header. */
export const HEADER_SEARCH_ROWS = 30;

const LONGEST_HEADER = 100;
const MOST_ANSWERS = 20_000;

export interface HeaderMeaning {
  column: Field;
  /** Of two headers for one column, that with the lower rank is used. Our own spelling has 0. */
  rank: number;
  /** For a length of time: the unit that it names, or that it names none, or none that we know. */
  unit?: UnitName | 'unstated' | 'unknown';
  /** It is none of the column's declared names, so any of those wins over it. */
  isTranslated?: true;
}

/** A name without its case, spaces and punctuation. */
export function plainName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/#|number$/g, 'no')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Those that a name or some columns are enough to recognise. */
export const PLANT_TABLES = TABLE_NAMES.filter((table) => !WORK_TABLES.includes(table));

export const plainNamesOf = (table: TableName): string[] => [table, ...TABLES[table].aliases].map(plainName);

export const TABLE_BY_NAME = new Map(PLANT_TABLES.flatMap((table) => plainNamesOf(table).map((name) => [name, table])));

export function tableNamed(name: string): TableName | undefined {
  const named = (text: string): TableName | undefined => TABLE_BY_NAME.get(plainName(text));
  return named(name) ?? named(spelledOut(name)) ?? named(translationOf(name)?.name ?? '');
}

type Meanings = (name: string) => HeaderMeaning | undefined;

function namesOf(table: TableName, keyOf: (name: string) => string): Map<string, HeaderMeaning> {
  const names = new Map<string, HeaderMeaning>();
  for (const column of fieldsOf(table)) {
    [column.header, ...(column.aliases ?? [])].forEach((name, rank) => {
      if (!names.has(keyOf(name)) || rank === 0) names.set(keyOf(name), { column, rank });
    });
  }
  return names;
}

function meaningsIn(table: TableName): Meanings {
  const declared = namesOf(table, plainName);
  let inFull: typeof declared | undefined;
  return (name) => {
    const exact = declared.get(plainName(name));
    if (exact) return exact;
    const shortened = (inFull ??= namesOf(table, spelledOut)).get(spelledOut(name));
    if (shortened) return { ...shortened, rank: shortened.rank + 0.25 };
    const translation = translationOf(name);
    const meaning = translation && declared.get(plainName(translation.name));
    return meaning && { ...meaning, rank: meaning.rank + translation.rank / 100, isTranslated: true };
  };
}

const MEANINGS = new Map(TABLE_NAMES.map((table) => [table, meaningsIn(table)]));
const IN_BRACKETS = /^(.+?)\s*[([](.*)[)\]]\W*$/s;
const LAST_WORD = /^(.+?)(?:[\s_,./-]+(?:in )?|(?<=[a-z])(?=[A-Z]))(\p{L}+)\.?$/su;
const PER_PIECE = /\s*\(per (?:piece|unit)\)|(?:\s*\/\s*|[\s_]per[\s_])(?:(?:pcs?|piece|part|unit|ea|each)\b\.?|개)/i;
/** A remark that may change what the numbers count, such as "per 100" or "pcs/h". */
const SCALE = /\d|\/|per\b/i;

const THOUSANDS = /00|^k$|thousand|천/i;
/** An order's Weight is its importance. */
const MASS = /^(k?g|lbs?|t|tons?|oz)\.?$/i;
const RATE = /^((run|production) )?(rate|output|speed|생산량|생산속도)$/i;
/** After every header that gives the run time itself. */
const RANK_OF_RATE = 100;

/** The unit, if the column can be counted in it. */
function unitFor(column: Field, remark: string): UnitName | undefined {
  const unit = unitSpelled(remark.trim().replace(/^in |\.$/g, ''));
  const suits = unit && (unitOf(unit).perPiece ? column.unit === 'per piece' : minutesInColumn(column));
  return suits ? unit : undefined;
}

export const unitInBrackets = (column: Field, header: string | null): UnitName | undefined =>
  unitFor(column, IN_BRACKETS.exec(header ?? '')?.[2] ?? '');

function meaningWithRemark(names: Meanings, text: string): HeaderMeaning | undefined {
  const inBrackets = IN_BRACKETS.exec(text);
  const [, stem = '', remark = ''] = inBrackets ?? LAST_WORD.exec(text) ?? [];
  const meaning = names(stem);
  if (!meaning) return undefined;
  const isTime = minutesInColumn(meaning.column) !== undefined;
  const unit = unitFor(meaning.column, meaning.isTranslated ? inEnglishUnits(remark) : remark);
  if (unit) return { ...meaning, unit };
  if (!inBrackets || (meaning.column.field === 'weight' && MASS.test(remark))) return undefined;
  const isScaled = isTime ? SCALE.test(remark) : meaning.column.kind === 'number' && THOUSANDS.test(remark);
  if (isScaled || (isTime && meaning.rank > 0)) return { ...meaning, unit: 'unknown' };
  // With a remark such as "(pcs)", it is a worse match than the name alone.
  return { ...meaning, rank: meaning.rank + 0.5 };
}

/** As in "UPH" or "Output (pcs/h)". */
function meaningAsRate(table: TableName, text: string): HeaderMeaning | undefined {
  const inBrackets = IN_BRACKETS.exec(text);
  const unit = unitSpelled(inBrackets && RATE.test(inBrackets[1]) ? inBrackets[2] : text);
  const column = unit && unitOf(unit).isRate && fieldsOf(table).find((each) => each.unit === 'per piece');
  return column ? { column, unit, rank: RANK_OF_RATE } : undefined;
}

/** As in "납기 / Due date". Each part must mean the column: "Qty / box" is no quantity. */
function meaningInTwoLanguages(table: TableName, text: string): HeaderMeaning | undefined {
  const parts = text.split(/\n|\/|(?<=[가-힣]) (?=[a-z])|(?<=[a-z]) (?=[가-힣])/i);
  if (parts.length !== 2) return undefined;
  const [first, second] = parts.map((part) => meaningOf(table, part.trim()));
  if (!first || first.column.field !== second?.column.field) return undefined;
  return first.unit === 'unstated' ? second : first;
}

function findMeaning(table: TableName, header: string): HeaderMeaning | undefined {
  const names = MEANINGS.get(table)!;
  const text = header.normalize('NFKC').replace(PER_PIECE, '');
  const whole = names(header) ?? names(text);
  if (!whole) return meaningWithRemark(names, text) ?? meaningAsRate(table, text) ?? meaningInTwoLanguages(table, text);
  if (whole.rank < 1 || !minutesInColumn(whole.column) || /분|일수/.test(text)) return whole;
  // "준비시간" is a setup time, but "준비(시간)" is a setup in hours.
  const inBrackets = minutesInUnit(IN_BRACKETS.exec(text)?.[2] ?? '') && meaningWithRemark(names, text);
  return inBrackets || { ...whole, unit: 'unstated' };
}

/** The search for a sheet's table and header asks about the same few cells many times over. */
const answers = new Map<string, HeaderMeaning | undefined>();

export function meaningOf(table: TableName, header: string): HeaderMeaning | undefined {
  if (header.length > LONGEST_HEADER || /^\d/.test(header)) return undefined;
  const key = `${table} ${header}`;
  if (answers.size > MOST_ANSWERS) answers.clear();
  if (!answers.has(key)) answers.set(key, findMeaning(table, header));
  return answers.get(key);
}

export const isAnyHeader = (text: string): boolean => TABLE_NAMES.some((table) => meaningOf(table, text));
