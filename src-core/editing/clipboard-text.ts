// A block of cells as spreadsheets put it on the clipboard.
import { guardFormula, unguard } from '../reports/formula-guard';

/** A cell is in quotes only if it holds a tab or a line break, or begins with a quote. `5" pipe` stands bare. */
const CELL = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/y;

export function blockOfText(text: string): string[][] {
  const plain = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const block: string[][] = [[]];
  for (CELL.lastIndex = 0; ;) {
    const [, inQuotes, bare, end] = CELL.exec(plain)!;
    block.at(-1)!.push(unguard(bare ?? inQuotes.replaceAll('""', '"')));
    if (end === '') return block;
    if (end === '\n') block.push([]);
  }
}

const inText = (cell: string): string => (/^"|[\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

export const textOfBlock = (block: string[][]): string =>
  block.map((cells) => `${cells.map((cell) => inText(guardFormula(cell))).join('\t')}\r\n`).join('');
