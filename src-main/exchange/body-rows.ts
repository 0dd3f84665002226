// Which rows under a header are the table's. None that holds something is dropped without a word.
import { quoted, type RawCell } from '../../src-core/plant/cells/raw-cell';
import type { Problem } from '../../src-core/plant/problems';
import { columnLetters, type Layout } from './layout';
import type { Sheet } from './sheet';

type SheetRow = Sheet['rows'][number];

const TOTAL = /^((grand |sub-? ?)?totals?|sum|합 ?계|소 ?계|총 ?계|총합계)( ?[:(].*)?$/i;
const SENTENCE = /^(#|\*|※|notes?:)|\S+ \S+ \S+/i;

const isFilled = (cell: RawCell | undefined): boolean => cell !== null && cell !== undefined;

/** Why the row is not one of the table's, if it is not. */
function reasonToSkip({ sheet, headerIndex, columns }: Layout, index: number): string | undefined {
  const { cells, number } = sheet.rows[index];
  const header = sheet.rows[headerIndex].cells;
  if (columns.every(({ position }) => cells[position] === header[position])) return 'it repeats the header';
  if (!columns.some(({ position }) => isFilled(cells[position]))) return "it has nothing in the table's columns";

  const first = cells.find(isFilled);
  if (typeof first !== 'string') return undefined;
  const incomplete = columns.some(({ required, position }) => required && !isFilled(cells[position]));
  const standsApart = index > headerIndex + 1 && number > sheet.rows[index - 1].number + 1;
  // Where a code alone makes a whole row, only its place tells a total or a note from a machine or an item.
  const isFooter =
    standsApart && index === sheet.rows.length - 1 && columns.filter(({ required }) => required).length === 1;
  if ((incomplete || isFooter) && TOTAL.test(first)) return 'it is a total';
  const mayBeNote = isFooter || (incomplete && (standsApart || /^[#※]/.test(first)));
  if (mayBeNote && cells.filter(isFilled).length === 1 && SENTENCE.test(first)) return `${quoted(first)} is a note`;
  return undefined;
}

export function bodyRows(layout: Layout): { rows: SheetRow[]; problems: Problem[]; warnings: Problem[] } {
  const { sheet, headerIndex } = layout;
  const header = sheet.rows[headerIndex].cells;
  const rows: SheetRow[] = [];
  const problems: Problem[] = [];
  const warnings: Problem[] = [];
  const headless = new Set<number>();
  const hasGaps = !header.every(isFilled);
  const required = layout.columns.filter((column) => column.required).map((column) => column.position);
  const isPlain = (cells: RawCell[]): boolean =>
    required.every((at) => isFilled(cells[at]) && cells[at] !== header[at]);
  for (let index = headerIndex + 1; index < sheet.rows.length; index++) {
    const { number: row, cells } = sheet.rows[index];
    const reason = index < sheet.rows.length - 1 && isPlain(cells) ? undefined : reasonToSkip(layout, index);
    if (reason) {
      warnings.push({ row, message: `The row was left out: ${reason}.` });
      continue;
    }
    rows.push(sheet.rows[index]);
    if (sheet.delimiter && cells.length > header.length && cells.slice(header.length).some(isFilled)) {
      const message = `The row has more cells than the header. Put any cell that holds "${sheet.delimiter}" in quotation marks.`;
      problems.push({ row, message });
    }
    for (let position = hasGaps ? 0 : header.length; position < cells.length; position++) {
      if (isFilled(cells[position]) && !isFilled(header[position])) headless.add(position);
    }
  }
  const label = rows.at(-1)?.cells.find(isFilled);
  if (typeof label === 'string' && TOTAL.test(label)) {
    warnings.push({
      row: rows.at(-1)!.number,
      message: `${quoted(label)} was read as a code. If the row is a total, delete it.`,
    });
  }
  for (const position of headless)
    warnings.push({ message: `Column ${columnLetters(position)} has no header, and is not used.` });
  return { rows, problems, warnings };
}
