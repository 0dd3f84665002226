// The library that reads the other formats takes three times as long for this one, and can neither report its
// progress nor stop at a limit.
import { SERIAL_OF_1970 } from '../../../src-core/plant/cells/moments';
import { errorCell, textCell, type RawCell } from '../../../src-core/plant/cells/raw-cell';
import { DAY } from '../../../src-core/plant/time';
import { NOT_CALCULATED, numberReaders, type NumberReader } from './number-formats';
import type { Sheet, SheetRow } from '../sheet';
import { walkXml, type Attributes, type XmlVisitor } from './walk-xml';
import { CellBudget, DAYS_FROM_1900_TO_1904, worksheetOf, type MergedRange } from './worksheet';
import { cellStyles, isTrue, sharedTexts, TextRuns, unescapeCell, type XlsxOutline } from './xlsx-parts';

const MOST_COLUMNS = 16_384;

interface Book {
  texts: RawCell[];
  /** By style. */
  numbers: NumberReader[];
  struckStyles: Set<string | undefined>;
  serialOffset: number;
}

/** The column of `C12`, from 0. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  if (column < 1 || column > MOST_COLUMNS) throw new Error('A cell has no column.');
  return column - 1;
}

function rangeOf(reference: string): MergedRange {
  const [first, last = first] = reference.replaceAll('$', '').split(':');
  const [top, bottom] = [first, last].map((corner) => Number(corner.replace(/\D/g, '')));
  return { top, bottom, left: columnOf(first), right: columnOf(last) };
}

/** Strict workbooks hold dates and times as ISO text. */
function isoCell(text: string, read: NumberReader | undefined, { serialOffset }: Book): RawCell {
  const hasDate = text.includes('-');
  const days = Date.parse(`${hasDate ? '' : '1970-01-01T'}${text.replace(/^T|Z$/g, '')}Z`) / 1000 / DAY;
  const cell = read?.(hasDate ? days + SERIAL_OF_1970 - serialOffset : days);
  return Number.isFinite(days) && typeof cell === 'object' ? cell : textCell(text);
}

function cellOf({ t: type = 'n', s: style = '0' }: Attributes, text: string, book: Book): RawCell {
  const read: NumberReader | undefined = book.numbers[Number(style)];
  if (type === 's') {
    const shared = book.texts[Number(text)];
    if (shared === undefined) throw new Error('A text is missing.');
    return shared;
  }
  if (type === 'n' && Number.isFinite(Number(text))) return read ? read(Number(text)) : Number(text);
  if (type === 'e') return errorCell(text);
  if (type === 'b') return text === '1' || text === 'true' ? 'TRUE' : 'FALSE';
  return type === 'd' ? isoCell(text, read, book) : textCell(unescapeCell(text));
}

class SheetVisitor implements XmlVisitor {
  readonly merges: MergedRange[] = [];
  /** The numbers of those that hold something. */
  readonly hiddenRows: number[] = [];
  /** The numbers of those whose first cell is struck out. */
  readonly struckRows: number[] = [];
  /** Where formulas give 0, unless any gives something else. */
  zeroFormulas: [cells: RawCell[], column: number][] | null = [];

  private readonly runs = new TextRuns();
  private cells: RawCell[] = [];
  private cell: Attributes = {};
  private number = 0;
  private column = -1;
  private isHidden = false;
  private hasFormula = false;
  private hasValue = false;

  constructor(
    private readonly book: Book,
    private readonly onRow: (number: number, cells: RawCell[]) => void,
  ) {}

  open(name: string, attributes: () => Attributes): void {
    this.runs.open(name);
    if (name === 'c') {
      this.cell = attributes();
      this.column = this.cell.r ? columnOf(this.cell.r) : this.column + 1;
      this.hasFormula = this.hasValue = false;
    } else if (name === 'v') this.hasValue = true;
    else if (name === 'f') this.hasFormula = true;
    else if (name === 'row') this.beginRow(attributes());
    else if (name === 'mergeCell') this.merges.push(rangeOf(attributes().ref ?? ''));
  }

  text(text: string): void {
    this.runs.text(text);
  }

  close(name: string): void {
    this.runs.close(name);
    if (name === 'c') this.endCell(this.runs.take());
    else if (name === 'row') {
      if (this.isHidden && this.cells.length > 0) this.hiddenRows.push(this.number);
      this.onRow(this.number, this.cells);
    }
  }

  private beginRow({ r, hidden }: Attributes): void {
    [this.number, this.column, this.cells, this.isHidden] = [Number(r ?? this.number + 1), -1, [], isTrue(hidden)];
  }

  private endCell(text: string): void {
    const { cells, column } = this;
    const isUncalculated = this.hasFormula && text === '' && !(this.hasValue && this.cell.t === 'str');
    const cell = isUncalculated ? NOT_CALCULATED : text === '' ? null : cellOf(this.cell, text, this.book);
    if (cell === null) return;
    if (cells.length === 0 && this.book.struckStyles.has(this.cell.s)) this.struckRows.push(this.number);
    while (cells.length < column) cells.push(null);
    cells[column] = cell;
    if (!this.hasFormula || isUncalculated) return;
    if (text === '0') this.zeroFormulas?.push([cells, column]);
    else this.zeroFormulas = null;
  }
}

export async function readXlsx(
  file: string,
  outline: XlsxOutline,
  onProgress: (share: number) => void,
): Promise<Sheet[]> {
  const size = outline.sheets.reduce((sum, { part }) => sum + part.size, outline.texts?.size ?? 0);
  let done = 0;
  const onRead = (bytes: number): void => onProgress((done += bytes) / size);
  const serialOffset = outline.is1904 ? DAYS_FROM_1900_TO_1904 : 0;
  const styles = outline.styles ? await cellStyles(outline.styles) : [];
  const book: Book = {
    texts: outline.texts ? (await sharedTexts(outline.texts, onRead)).map(textCell) : [],
    numbers: await numberReaders(
      styles.map(({ pattern }) => pattern),
      serialOffset,
    ),
    struckStyles: new Set(styles.flatMap(({ isStruck }, style) => (isStruck ? String(style) : []))),
    serialOffset,
  };

  const budget = new CellBudget(file);
  const sheets: Sheet[] = [];
  const visitors: SheetVisitor[] = [];
  for (const { name, part, isHidden } of outline.sheets) {
    const rows: SheetRow[] = [];
    const visitor = new SheetVisitor(book, (number, cells) => budget.add(rows, number, cells, name));
    await walkXml(part, visitor, onRead);
    const { merges, hiddenRows, struckRows } = visitor;
    sheets.push(worksheetOf({ file, name, serialOffset }, rows, merges, { isHidden, hiddenRows, struckRows }));
    visitors.push(visitor);
  }
  // Programs that cannot calculate store 0 as the result of every formula.
  if (outline.awaitsCalculation && visitors.every((visitor) => visitor.zeroFormulas))
    for (const [cells, column] of visitors.flatMap((visitor) => visitor.zeroFormulas!)) cells[column] = NOT_CALCULATED;
  return sheets;
}
