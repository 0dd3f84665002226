// A table of the plant as a sheet. Its columns follow from the table's declaration.
import { storeToRefs } from 'pinia';
import { computed } from 'vue';
import { ANY_FAMILY, placeOf } from '../../src-core/editing/codes';
import type { Line } from '../../src-core/editing/lines';
import { isNumeric } from '../../src-core/editing/notation';
import { headedBy } from '../../src-core/editing/pasted-headers';
import { textAt } from '../../src-core/editing/read-line';
import { headerOf, type AnyRow, type Field } from '../../src-core/plant/columns';
import type { CellKind, TableName } from '../../src-core/plant/tables';
import { textWidth } from '../../src-core/reports/text-width';
import { counted } from '../format';
import { useAppStore } from '../stores/app';
import { fixesFor, suggestionsFor } from './cell-help';
import { useCodesStore } from './codes-store';
import type { Action, Area, Cell, Sheet, SheetColumn, Spot, Write } from './grid/sheet';
import { cellOf } from './line-cell';
import { useLinesStore } from './lines-store';
import { MARK } from '../notation';
import { useTypingStore, type Entry } from './typing-store';
import type { ArrangedLines } from './use-arrangement';
import { useWarningsStore } from './warnings-store';
import { rowName, WORDS } from './wording';

const WIDTHS: Partial<Record<CellKind, number>> = { code: 130, text: 220, moment: 150, weekdays: 130, clock: 90 };
const [LETTER_WIDTH, WIDEST, SAMPLED_ROWS] = [7.6, 300, 200];

/** Wide enough for its header and its first rows. */
function widthOf(column: Field, lines: Line[]): number {
  const longest = Math.max(0, ...lines.slice(0, SAMPLED_ROWS).map((line) => textWidth(cellOf(line, column).shown)));
  const ofHeader = column.header.length * (column.required ? 7.4 : 6.4) + 36;
  return Math.ceil(Math.max(WIDTHS[column.kind] ?? 72, ofHeader, Math.min(WIDEST, longest * LETTER_WIDTH + 20)));
}

const isName = (table: TableName, { field, key }: Field): boolean =>
  !!key && table !== 'shifts' && placeOf(table, field)?.role === 'names';

/** What Undo calls it. */
function labelOf(table: TableName, entries: Entry[], column: Field, verb?: string): string {
  const [{ noun, title }, [{ row }, field, text]] = [WORDS[table], entries[0]];
  if (verb) return `${verb} ${counted(entries.length, 'cell')} of ${title}`;
  if (!row) return `Add ${noun}`;
  if (isName(table, column)) return `Rename ${row[field]} to ${text.trim()}`;
  return `Change ${headerOf(table, field)} of ${rowName(table, row)}`;
}

export function tableSheet(table: TableName, { columns, shown, arrangement }: ArrangedLines, scope?: AnyRow): Sheet {
  const [app, held, typing] = [useAppStore(), useLinesStore(), useTypingStore()];
  const [codes, warnings] = [useCodesStore(), useWarningsStore()];
  // Read for every cell of every frame, which is too often to go through the stores.
  const [{ version }, { ofRows }] = [storeToRefs(held), storeToRefs(warnings)];
  const lineAt = (row: number): Line | undefined => (version.value, shown.value[row]);
  const widths = columns.map((column) => widthOf(column, shown.value));
  const sheetColumns = computed(() =>
    columns.map((column, at): SheetColumn => {
      const [sorting] = arrangement.value.sortings;
      const sorted = sorting?.field === column.field ? sorting.direction : undefined;
      const { header, help } = column;
      return { header, help, sorted, width: widths[at], isNumeric: isNumeric(column), isName: isName(table, column) };
    }),
  );

  function cell({ row, column }: Spot): Cell {
    const line = lineAt(row);
    if (!line) return { shown: '' };
    const own = cellOf(line, columns[column]);
    const isHere = (header?: string): boolean =>
      header === columns[column].header || (column === 0 && !columns.some((each) => each.header === header));
    // What is wrong with a cell that the scope hides shows in the first one.
    const hidden = column === 0 && Object.keys(scope ?? {}).find((field) => line.problems?.[field]);
    if (hidden) return { ...own, state: 'problem', note: line.problems![hidden].message };
    const warning = !own.state && line.row && ofRows.value.get(line.row)?.find((each) => isHere(each.column));
    return warning ? { ...own, state: 'warning', note: warning.message } : own;
  }

  function write(all: Write[], verb?: string): void {
    const writes = all.filter(({ row, text }) => row < shown.value.length || text !== '');
    if (app.readOnly || writes.length === 0) return;
    const lastRow = writes.reduce((most, { row }) => Math.max(most, row), 0);
    const lines = shown.value.concat(held.add(table, Math.max(0, lastRow + 1 - shown.value.length), scope));
    const entries = writes.map(({ row, column, text }): Entry => [lines[row], columns[column].field, text]);
    void typing.enter(table, entries, labelOf(table, entries, columns[writes[0].column], verb));
  }

  function byHeaders([first, ...body]: string[][], { top, left }: Area): Write[] | string | undefined {
    const headed = headedBy(first, table, columns, left);
    if (typeof headed !== 'object') return headed;
    if (headed.remarks.length > 0) app.notice = { text: headed.remarks.join(' ') };
    return body.flatMap((cells, down) =>
      headed.columns.flatMap((column, at) =>
        column === null ? [] : { row: top + down, column, text: cells[at] ?? '' },
      ),
    );
  }

  /** A new row that has nothing more to give up in this cell is given up as a whole. */
  function discard(line: Line, field: string): void {
    if (line.row || line.sent || line.typed?.[field] !== undefined) typing.discardCell(table, line, field);
    else if (line.problems?.[field]) held.discard(table, [line]);
  }

  function actions({ row, column }: Spot): Action[] {
    const { field } = columns[column];
    const [kind, code] = [placeOf(table, field)?.kind, lineAt(row)?.row?.[field]];
    if (!kind || typeof code !== 'string' || code === ANY_FAMILY) return [];
    const trace = { label: `Where “${code}” is used…`, run: () => (codes.tracing = { kind, code }) };
    const rename = { label: `Rename “${code}” everywhere…`, run: () => (codes.renaming = { kind, code }) };
    return app.readOnly ? [trace] : [trace, rename];
  }

  function atLine<Value>({ row, column }: Spot, use: (line: Line, field: string) => Value): Value | undefined {
    const line = lineAt(row);
    return line && use(line, columns[column].field);
  }

  return {
    label: WORDS[table].title,
    get columns() {
      return sheetColumns.value;
    },
    get headingWidth() {
      return held.tables[table].length < 9_000 ? 48 : 64;
    },
    get rowCount() {
      return shown.value.length;
    },
    get grows() {
      return !app.readOnly;
    },
    get isReadOnly() {
      return app.readOnly !== null;
    },
    // Row 1 is the header, as in an exported sheet and in every message.
    heading: (row) => (lineAt(row)?.row ? String(lineAt(row)!.index + 2) : 'new'),
    isUnsaved: (row) => lineAt(row)?.problems !== undefined,
    cell,
    text: (spot) => atLine(spot, (line, field) => textAt(line, field, MARK)) ?? '',
    value: (spot) => atLine(spot, (line, field) => line.row?.[field]) ?? null,
    write,
    actions,
    byHeaders,
    discard: (spot) => atLine(spot, discard),
    suggestions: (column) => suggestionsFor(held.tables, table, columns[column]),
    fixes: (spot) => atLine(spot, (line, field) => fixesFor(held.tables, table, line, field)) ?? [],
    insertRows: ({ top, bottom }) => void (app.readOnly || held.add(table, bottom - top + 1, scope, lineAt(top))),
    deleteRows: ({ top, bottom }) =>
      void (app.readOnly || codes.deleteLines(table, shown.value.slice(top, bottom + 1))),
  };
}
