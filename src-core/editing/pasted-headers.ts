// The first row of a pasted block may be headers, in any spelling that an import takes.
import { meaningOf, type HeaderMeaning } from '../import/headers';
import { minutesInUnit } from '../plant/cells/durations';
import { minutesInColumn } from '../plant/cells/parse-cell';
import type { Field } from '../plant/columns';
import type { TableName } from '../plant/tables';

export interface Headed {
  /** For each of the block's columns, its place among the grid's; null if it is left out. */
  columns: (number | null)[];
  /** What the planner should check. */
  remarks: string[];
}

/** A single word is too often a code as well, so it has to be our own header, and a lone one that of its column. */
function areHeaders(texts: string[], meanings: (HeaderMeaning | undefined)[], at: Field): boolean {
  const [known, filled] = [meanings.filter((meaning) => !!meaning), texts.filter((text) => text !== '')];
  if (filled.some((text) => /^[-\d]/.test(text))) return false;
  if (known.length !== 1) return new Set(known.map(({ column }) => column.field)).size > 1;
  return texts.length === 1 ? known[0].column.field === at.field : known[0].rank === 0 && known[0].column.key === true;
}

const hasOtherUnit = ({ column, unit }: HeaderMeaning): boolean =>
  unit !== undefined && unit !== 'unstated' && (unit === 'unknown' || minutesInUnit(unit) !== minutesInColumn(column));

/** Undefined if the row is no row of headers; a sentence if the block cannot be pasted. `left` is the active column. */
export function headedBy(row: string[], table: TableName, shown: Field[], left: number): Headed | string | undefined {
  const texts = row.map((text) => text.trim());
  const meanings = texts.map((text) => meaningOf(table, text));
  if (!areHeaders(texts, meanings, shown[left])) return undefined;
  const { columns, remarks }: Headed = { columns: [], remarks: [] };
  for (const [at, meaning] of meanings.entries()) {
    const isRivalled = meanings.some(
      (other, index) =>
        other?.column.field === meaning?.column.field && other && (other.rank - meaning!.rank || index - at) < 0,
    );
    if (!meaning || isRivalled) {
      columns.push(null);
      remarks.push(texts[at] ? `“${texts[at]}” is left out.` : 'A column with no header is left out.');
      continue;
    }
    const place = shown.findIndex(({ field }) => field === meaning.column.field);
    if (place < 0) return `the block has a column “${texts[at]}”. Paste it under “All, as one list”.`;
    if (hasOtherUnit(meaning))
      return `“${texts[at]}” is not in the unit of ${meaning.column.header}. Import converts it.`;
    if (meaning.rank > 0) remarks.push(`“${texts[at]}” is taken as ${meaning.column.header}.`);
    columns.push(place);
  }
  return { columns, remarks };
}
