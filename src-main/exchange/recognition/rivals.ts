// Which of several columns with the same meaning is the one. Their cells decide first, and then their names.
import type { HeaderMeaning } from '../../../src-core/import/headers';
import { parseTimeOfDay } from '../../../src-core/plant/cells/clocks';
import type { RawCell } from '../../../src-core/plant/cells/raw-cell';
import { isFilled, type SheetRow } from '../sheet';
import { numberIn } from './running-totals';

export type Claim = HeaderMeaning & { position: number; text: string };

export interface Choice {
  winner: Claim;
  /** It holds the time of day that goes with the winner's date. */
  clock?: Claim;
  /** It stands in where the winner is blank, as a work center does for a machine. */
  fallback?: Claim;
  /** Nothing tells it from the winner. */
  equal?: Claim;
  /** The others that hold something. */
  beaten: Claim[];
}

/** Beside a more telling header, "Date" is the day on which the row was entered, and "순번" counts the rows. */
const VAGUE = /^(date|날짜|일자|순번)$/i;

export function isTimeOfDay(cell: RawCell): boolean {
  if (typeof cell === 'string') return /[:시]|m$/i.test(cell) && parseTimeOfDay(cell) !== undefined;
  return typeof cell === 'object' && cell !== null && 'format' in cell && cell.format === 'time';
}

/**
 * An ERP system's "Item" may be the line of a document: 10, 20, 10 or 1, 2, 3. But items can be called that too, so it
 * takes a rival that is surely a code: no name, and beside 1, 2, 3 no "Material", which may be steel.
 */
function numbersLines(text: string, cells: RawCell[], rivals: Claim[]): boolean {
  if (!/^item$/i.test(text)) return false;
  const numbers = cells.map(numberIn);
  const hasRivalBut = (unsure: RegExp): boolean =>
    rivals.some((rival) => rival.text !== text && !unsure.test(rival.text));
  if (numbers[0] === 10 && numbers.every((number = 1) => number % 10 === 0)) return hasRivalBut(/name|명/i);
  return numbers.every((number, at) => number === at + 1) && hasRivalBut(/name|명|^material$/i);
}

const hasDecimals = (cell: RawCell): boolean => numberIn(cell) !== undefined && /[.,]/.test(String(cell));

/** How little its cells look like those of its column; 0 if they do. */
function misfit({ column, text }: Claim, cells: RawCell[], rivals: Claim[]): number {
  if (cells.length === 0) return 3;
  if (column.field === 'step') {
    if (!cells.some((cell) => /\d/.test(String(cell)) || typeof cell === 'object')) return 2;
    if (cells.length > 1 && new Set(cells).size === 1) return 0.5;
  }
  // In SAP's routings, "Machine" is the machine's time.
  if (column.field === 'resource' && cells.every(hasDecimals)) return 2;
  if (numbersLines(text, cells, rivals)) return 2;
  return VAGUE.test(text) ? 1 : 0;
}

/** `rows` are the first below the header. A chosen column has a negative rank, and always wins. */
export function chooseAmong(rivals: Claim[], rows: SheetRow[]): Choice {
  if (rivals.length === 1) return { winner: rivals[0], beaten: [] };
  const cellsOf = new Map(
    rivals.map((claim) => [claim, rows.map(({ cells }) => cells[claim.position]).filter(isFilled)]),
  );
  const isClock = (claim: Claim): boolean =>
    claim.column.kind === 'moment' && cellsOf.get(claim)!.length > 0 && cellsOf.get(claim)!.every(isTimeOfDay);
  const scoreOf = (claim: Claim): number =>
    claim.rank < 0 ? -1 : isClock(claim) ? 2.5 : misfit(claim, cellsOf.get(claim)!, rivals);
  const [winner, ...others] = rivals.toSorted((a, b) => scoreOf(a) - scoreOf(b) || a.rank - b.rank);
  const clock = isClock(winner) ? undefined : others.find(isClock);
  const hasGaps = cellsOf.get(winner)!.length < rows.length;
  const fallback =
    winner.column.field === 'resource' && hasGaps ? others.find((claim) => scoreOf(claim) === 0) : undefined;
  const beaten = others.filter((claim) => claim !== clock && claim !== fallback && cellsOf.get(claim)!.length > 0);
  const equal = beaten.find((claim) => claim.rank === winner.rank && scoreOf(claim) === scoreOf(winner));
  return { winner, clock, fallback, equal, beaten };
}
