import Papa from 'papaparse';
import { HEADER_SEARCH_ROWS, isAnyHeader } from '../../../src-core/import/headers';
import { textCell } from '../../../src-core/plant/cells/raw-cell';
import { LIMITS, withCommas } from '../../../src-core/plant/limits';
import { InputError } from '../../../src-core/plant/problems';
import { unguard } from '../../../src-core/reports/formula-guard';
import { stemOf, type Sheet } from '../sheet';
import { CellBudget } from './worksheet';

const DELIMITERS = [',', ';', '\t', '|'];
/** Excel's way to state the delimiter. It shows no row for that line. */
const DELIMITER_LINE = /^"?sep=([,;:|\t])"?[,;\t]*\n/i;
/** What a chat or a wiki puts around text that is copied from it. */
const CODE_FENCE = /^```\w*$/;
const MOST_LINES = 2 * LIMITS.rows;
const ROWS_A_REPORT = 2000;
const UNCLOSED =
  'A cell opens with a quotation mark that is not closed at its end. Close it, and double any inside it.';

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

export function readCsv(file: string, content: string, onProgress?: (share: number) => void): Sheet {
  const whole = content.replace(/\r\r\n|\r\n?/g, '\n');
  if (hasTooManyLines(whole))
    throw new InputError([{ file, message: `It has more than the limit of ${withCommas(LIMITS.rows)} rows.` }]);
  const body = whole.replace(DELIMITER_LINE, '');
  const delimiter = DELIMITER_LINE.exec(whole)?.[1] ?? findDelimiter(body);
  const text = withoutPadding(body, delimiter);
  const sheet: Sheet = { file, name: stemOf(file), rows: [], delimiter, serialOffset: 0, problems: [], warnings: [] };
  const budget = new CellBudget(file);
  let number = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }, parser) {
      number++;
      if (errors.length > 0) {
        // From here on there is no telling where a cell ends.
        sheet.problems.push({ row: number, message: UNCLOSED });
        return parser.abort();
      }
      if (data.length === 1 && CODE_FENCE.test(data[0])) return;
      budget.add(
        sheet.rows,
        number,
        data.map((cell) => textCell(unguard(cell))),
      );
      const added = sheet.rows.at(-1);
      if (added?.number === number && sheet.rows.length <= HEADER_SEARCH_ROWS) added.width = data.length;
      if (number % ROWS_A_REPORT === 0) onProgress?.(meta.cursor / text.length);
    },
  });
  return sheet;
}
