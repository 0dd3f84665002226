import Papa from 'papaparse';
import { textCell } from '../../src-core/plant/cells/raw-cell';
import { LIMITS, withCommas } from '../../src-core/plant/limits';
import { InputError } from '../../src-core/plant/problems';
import { unguard } from './csv-text';
import { decodeText, type DecodedText } from './decode-text';
import { HEADER_SEARCH_ROWS, isAnyHeader } from './headers';
import type { Sheet } from './sheet';
import type { SourceFile } from './sources';

const DELIMITERS = [',', ';', '\t', '|'];
/** Excel's way to state the delimiter. It shows no row for that line. */
const DELIMITER_LINE = /^"?sep=([,;:|\t])"?[,;\t]*\n/i;
const MOST_LINES = 2 * LIMITS.rows;

/** The delimiter that brings out the most known headers: counting marks would be misled by decimal commas. */
function findDelimiter(text: string): string {
  const head = text.slice(0, 20_000);
  const present = DELIMITERS.filter((delimiter) => delimiter === ',' || head.includes(delimiter));
  if (present.length === 1) return ',';
  const scores = present.map((delimiter) => {
    const { data } = Papa.parse<string[]>(head, { delimiter, newline: '\n', preview: HEADER_SEARCH_ROWS });
    return Math.max(
      0,
      ...data.map((cells) => cells.filter((cell) => !/[;\t|]/.test(cell) && isAnyHeader(cell)).length),
    );
  });
  return present[scores.indexOf(Math.max(...scores))];
}

/** In `a, "b"` the quotation marks would be read as part of the cell. */
function withoutPadding(text: string, delimiter: string): string {
  if (!text.includes(`${delimiter} "`)) return text;
  return text.replace(new RegExp(`(^|[\\n${delimiter}]) *("[^"]*(?:""[^"]*)*")`, 'g'), '$1$2');
}

function hasTooManyLines(text: string): boolean {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0 && lines <= MOST_LINES; at = text.indexOf('\n', at + 1)) lines++;
  return lines > MOST_LINES;
}

/** The file's text, with every line ending in a line feed alone. */
async function textOf({ name: file, bytes }: SourceFile): Promise<DecodedText> {
  const refusal = (message: string): InputError => new InputError([{ file, message }]);
  const decoded = await decodeText(bytes);
  const head = decoded?.text.slice(0, 1000) ?? Buffer.from(bytes.subarray(0, 1000)).toString('latin1');
  if (head.replace(/[\s\P{Cc}]/gu, '').length > 2 + head.length / 20)
    throw refusal('This is neither a workbook nor a CSV file.');
  if (/^\s*<(\?xml|!doctype|html|table|meta|head)/i.test(head)) {
    throw refusal('This is a web page or XML, not a workbook. Open it in a spreadsheet and save it as .xlsx.');
  }
  if (!decoded)
    throw refusal(
      'Its encoding is not known, or is a mix of several. Open it in a spreadsheet and save it as CSV UTF-8.',
    );
  const text = decoded.text.replace(/\r\r\n|\r\n?/g, '\n');
  if (hasTooManyLines(text)) throw refusal(`It has more than the limit of ${withCommas(LIMITS.rows)} rows.`);
  return { ...decoded, text };
}

export async function readCsv(source: SourceFile): Promise<Sheet> {
  const file = source.name;
  const { text: whole, assumed } = await textOf(source);
  const text = whole.replace(DELIMITER_LINE, '');
  const delimiter = DELIMITER_LINE.exec(whole)?.[1] ?? findDelimiter(text);
  const { data, errors } = Papa.parse<string[]>(withoutPadding(text, delimiter), { delimiter, newline: '\n' });
  const rows: Sheet['rows'] = [];
  data.forEach((texts, index) => {
    const cells = texts.map((cell) => textCell(unguard(cell)));
    if (cells.some((cell) => cell !== null)) rows.push({ number: index + 1, cells });
  });
  const unclosed =
    'A cell opens with a quotation mark that is not closed at its end. Close it, and double any inside it.';
  const codePage = `The file does not state its encoding, and was read as ${assumed}. If its letters look wrong, save it as CSV UTF-8.`;
  return {
    file,
    name: file.replace(/\.[^.]*$/, ''),
    rows,
    delimiter,
    serialOffset: 0,
    problems: errors.slice(0, 1).map(({ row = 0 }) => ({ row: row + 1, message: unclosed })),
    warnings: assumed ? [{ message: codePage }] : [],
  };
}
