// Which rows under a header are the table's. None that holds something is dropped without a word.
import type { SheetChoices } from '../../../src-core/import/choices';
import { columnLetters } from '../../../src-core/import/draft';
import { quoted, type RawCell } from '../../../src-core/plant/cells/raw-cell';
import type { Problem } from '../../../src-core/plant/problems';
import { withCommas } from '../../../src-core/plant/limits';
import { closedRows } from './closed-orders';
import type { Layout } from './layout';
import { numberIn, RunningTotals } from './running-totals';
import { isFilled, type SheetRow } from '../sheet';

const TOTAL_WORD =
  '(?:(?:grand |sub-? ?)?total[es]?|total général|sous-total|sum|(?:zwischen|gesamt)?summe|gesamt(?:ergebnis)?|[合小総总][計计]|(?:총 ?)?합 ?계|소 ?계|총 ?계)';
const TOTAL = new RegExp(`^[*\\s]*(?:${TOTAL_WORD}|계)(?: ?[:(].*)?$`, 'i');
const TOTAL_OF_SOMETHING = new RegExp(`^${TOTAL_WORD} | ${TOTAL_WORD}:?$`, 'i');
const RULE = /^[-=_+| ]{3,}$/;
const MAY_NOT_BE_DATA = new RegExp(`${TOTAL_WORD}|계|${RULE.source}`, 'i');
const SURE_NOTE =
  /^(※|[#*]+ |\/\/|(notes?|remarks?|nb|source|비고|참고|주) ?[:)]|page \d|count ?: ?\d|\(?\d+ (rows?|records?)\b|end of (report|list|file)|(printed|generated|exported|prepared|updated|revised)( on| by| at|:| \d))/i;
/** As in "Customer: Borg", above the rows of a group. */
const GROUP_HEADING = /^\p{L}[\p{L} .#]*: \S/u;
const SENTENCE = /^[#*]|:$|\S+ \S+ \S+/;

function mayBeRemark({ cells }: SheetRow): boolean {
  const [first, second] = cells.filter(isFilled);
  if (typeof first !== 'string') return false;
  return TOTAL.test(first) || RULE.test(first) || SURE_NOTE.test(first) || (second ? /:$/ : SENTENCE).test(first);
}

class RowJudge {
  readonly kept: SheetRow[] = [];
  private readonly totals = new RunningTotals(this.kept);
  private readonly required: number[];
  /** The texts that the header and the titles above it begin with. */
  private readonly openings: Set<unknown>;
  /** From here on, every row could be a total or a note. */
  private readonly tailStart: number;
  /** The first of those that stands apart from the table. */
  private readonly footerStart: number;

  constructor(private readonly layout: Layout) {
    const { sheet, header, columns } = layout;
    this.required = columns.filter((column) => column.required).map((column) => column.position);
    this.openings = new Set(sheet.rows.slice(0, header.bodyStart).map(({ cells }) => cells.find(isFilled)));
    this.tailStart = Math.max(header.bodyStart, sheet.rows.findLastIndex((row) => !mayBeRemark(row)) + 1);
    this.footerStart = this.tailStart;
    while (this.footerStart < sheet.rows.length && !this.standsApart(this.footerStart)) this.footerStart++;
  }

  /** Why the row is not one of the table's, if it is not. */
  reasonToSkip(index: number): string | undefined {
    const { sheet, header, columns } = this.layout;
    const row = sheet.rows[index];
    const first = row.cells.find(isFilled);
    const isComplete = this.isComplete(row);
    // Where a code alone makes a whole row, only its words and its place tell a total or a note from a machine.
    const isSurelyData = isComplete && this.required.length > 1;
    if (isSurelyData && !this.openings.has(first) && !(typeof first === 'string' && MAY_NOT_BE_DATA.test(first)))
      return undefined;

    if (!columns.some(({ position }) => isFilled(row.cells[position]))) return "it has nothing in the table's columns";
    if (header.rows.some(({ cells }) => columns.every(({ position }) => row.cells[position] === cells[position])))
      return 'it repeats the header';
    // Whatever code a plant has must come back from its own export.
    if (isComplete && this.layout.isAsExported && index < this.footerStart && !row.spans) {
      const isLast = index >= this.tailStart && this.kept.length > 1;
      if (!isLast || !TOTAL.test(String(first))) return undefined;
      const sums = this.totals.sumsIn(row);
      const holdsSumsAlone = sums.includes(true) && row.cells.every((cell, at) => at === 0 || !cell || sums[at]);
      return holdsSumsAlone ? 'it is a total' : undefined;
    }
    if (row.cells.every((cell) => cell === null || (typeof cell === 'string' && RULE.test(cell))))
      return 'it is a line';
    if (this.isTotal(index, isComplete)) {
      this.totals.restart();
      return 'it is a total';
    }
    return typeof first === 'string' && !isSurelyData && this.isNote(index, first, isComplete)
      ? `${quoted(first)} is a note`
      : undefined;
  }

  /** In a table that requires no column, it takes a key or a figure. */
  private isComplete({ cells }: SheetRow): boolean {
    if (this.required.length > 0) return this.required.every((position) => isFilled(cells[position]));
    return this.layout.columns.some(({ key, position }) =>
      key ? isFilled(cells[position]) : numberIn(cells[position]) !== undefined,
    );
  }

  private standsApart(index: number): boolean {
    const { sheet, header } = this.layout;
    return index > header.bodyStart && sheet.rows[index].number > sheet.rows[index - 1].number + 1;
  }

  private isTotal(index: number, isComplete: boolean): boolean {
    const row = this.layout.sheet.rows[index];
    const first = row.cells.find(isFilled);
    const [isExact, isLabelled] = [TOTAL, TOTAL_OF_SOMETHING].map(
      (label) => typeof first === 'string' && label.test(first),
    );
    const words = row.cells.filter((cell) => typeof cell === 'string' && numberIn(cell) === undefined).length;
    if (isComplete) {
      // A customer may be called Total.
      const isInKey = this.layout.columns.some(({ key, position }) => key && row.cells[position] === first);
      const isBareEnd = isExact && index >= this.tailStart && words === 1 && this.required.length <= 1;
      return (isExact || isLabelled) && isInKey && (isBareEnd || this.totals.isSum(row));
    }
    if (isExact || isLabelled) return isExact || words === 1 || this.totals.isSum(row);
    const codes = this.layout.columns.filter(({ kind, position }) => kind === 'code' && isFilled(row.cells[position]));
    // As SAP marks its totals.
    if (codes.length === 1 && /^\*+$/.test(String(first)) && this.layout.table !== 'changeovers') return true;
    const mayBeTotal = codes.length === 0 ? words === 0 : codes.length === 1 && this.isLabel(row, codes[0].position);
    return mayBeTotal && this.kept.length > 1 && this.totals.isSum(row);
  }

  /** A word, of whatever language, where the codes above have digits. */
  private isLabel({ cells }: SheetRow, position: number): boolean {
    const hasDigit = (cell: RawCell): boolean => typeof cell !== 'string' || /\d/.test(cell);
    const isFirst =
      position === cells.findIndex(isFilled) &&
      this.layout.columns.some((each) => each.key && each.position === position);
    return isFirst && !hasDigit(cells[position]) && this.kept.slice(-5).every((row) => hasDigit(row.cells[position]));
  }

  private isNote(index: number, text: string, isComplete: boolean): boolean {
    const { sheet, columns } = this.layout;
    const { cells, spans = [] } = sheet.rows[index];
    const isAlone = cells.filter(isFilled).length === 1;
    if (SURE_NOTE.test(text) && (isAlone || !isComplete)) return true;
    if (!isAlone) return !isComplete && index >= this.footerStart && text.endsWith(':');
    const isAcross = ([left, right]: [number, number]): boolean =>
      columns.filter(({ position }) => left <= position && position <= right).length > 1;
    const isHeading = this.openings.has(text) || text[0] === '#' || GROUP_HEADING.test(text);
    if (spans.some(isAcross) || (!isComplete && isHeading)) return true;
    const isAtEdge = isComplete ? index >= this.footerStart : index >= this.tailStart || this.standsApart(index);
    return isAtEdge && SENTENCE.test(text);
  }
}

export function bodyRows(
  layout: Layout,
  { skippedRows, skipClosed }: SheetChoices,
): { rows: SheetRow[]; problems: Problem[]; warnings: Problem[] } {
  const { sheet, header, columns } = layout;
  const judge = new RowJudge(layout);
  const problems: Problem[] = [];
  const warnings: Problem[] = [];
  const width = Math.max(...header.rows.map((row) => row.width ?? row.cells.length));
  const isNamed = (position: number): boolean =>
    header.rows.length === 0 ||
    header.rows.some(({ cells }) => isFilled(cells[position])) ||
    columns.some((column) => column.position === position);
  const seen: boolean[] = [];
  const byChoice = new Set(skippedRows);
  const closed = new Set(skipClosed ? closedRows(layout) : []);
  if (closed.size > 0)
    warnings.push({ message: `Closed and cancelled orders were left out: ${withCommas(closed.size)}.` });
  for (let index = header.bodyStart; index < sheet.rows.length; index++) {
    const { number: row, cells } = sheet.rows[index];
    if (closed.has(sheet.rows[index])) continue;
    const reason = byChoice.has(row) ? 'that was chosen' : judge.reasonToSkip(index);
    if (reason) {
      warnings.push({ row, message: `The row was left out: ${reason}.` });
      continue;
    }
    judge.kept.push(sheet.rows[index]);
    if (sheet.delimiter && header.rows.length > 0 && cells.length > width) {
      const message = `The row has more cells than the header. Put any cell that holds "${sheet.delimiter}" in quotation marks.`;
      problems.push({ row, message });
    }
    for (let position = 0; position < cells.length; position++) seen[position] ||= cells[position] !== null;
  }
  const labelled = judge.kept.slice(-5).find(({ cells }) => TOTAL.test(String(cells[columns[0]?.position])));
  if (labelled) {
    const message = `${quoted(String(labelled.cells[columns[0].position]))} was read as a code. If the row is a total, leave it out.`;
    warnings.push({ row: labelled.number, message });
  }
  seen.forEach((hasCells, position) => {
    if (hasCells && !isNamed(position))
      warnings.push({ message: `Column ${columnLetters(position)} has no header, and is not used.` });
  });
  return { rows: judge.kept, problems, warnings };
}
