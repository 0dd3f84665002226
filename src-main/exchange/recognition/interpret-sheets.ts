// sheets → which table each holds → its header and columns → rows of clean cells
import { ADDABLE, cellKey, type ImportChoices } from '../../../src-core/import/choices';
import type { Finding, Recognition } from '../../../src-core/import/draft';
import { plainName } from '../../../src-core/import/headers';
import { textCell } from '../../../src-core/plant/cells/raw-cell';
import type { ImportContext } from '../examine';
import { conventionsOf, gatherEvidence, type Evidence } from './conventions';
import { findHeader } from './find-header';
import { findLayout, type Layout } from './layout';
import { recall, type Lesson, type Recalled } from './mappings';
import type { TablePart } from '../merging/merge-rows';
import { readTable, type ReadTable } from './read-table';
import { recognise, type Recognised } from './recognise';
import { isFilled, placeOf, type Sheet } from '../sheet';

export interface InterpretedSheet extends Lesson {
  id: number;
  recognition: Recognition;
  read?: ReadTable;
  part?: TablePart;
  problems: Finding[];
  warnings: Finding[];
}

/** The sheet as if the chosen texts had been typed into it. */
export function withFixes(sheet: Sheet, fixes: Record<string, string> = {}): Sheet {
  const places = Object.keys(fixes).map((key) => key.split(':').map(Number));
  if (places.length === 0) return sheet;
  const byRow = Map.groupBy(places, ([row]) => row);
  const rows = sheet.rows.map((row) => {
    const own = byRow.get(row.number);
    if (!own) return row;
    const cells = [...row.cells];
    for (const [, position] of own) cells[position] = textCell(fixes[cellKey(row.number, position)]);
    return { ...row, cells: Array.from(cells, (cell) => cell ?? null) };
  });
  return { ...sheet, rows: rows.filter(({ cells }) => cells.some(isFilled)) };
}

/** What is chosen for the sheet wins over what is chosen for all, and that over what is remembered. */
function choicesFor(id: number, all: ImportChoices, recalled: Recalled = {}): Recalled {
  const own = all.sheets?.[id] ?? {};
  const hasChanged = (name: 'table' | 'headerRow'): boolean => own[name] !== undefined && own[name] !== recalled[name];
  const kept = hasChanged('table') ? {} : hasChanged('headerRow') ? { ...recalled, columns: {} } : recalled;
  const defined = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined));
  return {
    ...kept,
    ...defined,
    dateOrder: own.dateOrder ?? all.dateOrder ?? kept.dateOrder,
    decimalMark: own.decimalMark ?? all.decimalMark ?? kept.decimalMark,
    columns: { ...kept.columns, ...own.columns },
  };
}

function locator(
  id: number,
  { table, sheet, header, columns }: Layout,
  { sourceRows }: ReadTable,
): TablePart['locate'] {
  const place = { ...placeOf(sheet), table, sheetId: id };
  const byHeader = new Map(
    columns.map(({ header: name, position }) => {
      const text = header.texts[position];
      return [name, { position, heading: text && plainName(text) !== plainName(name) ? text : undefined }];
    }),
  );
  return (index, column = '') => ({
    ...place,
    ...byHeader.get(column),
    row: index === undefined ? undefined : sourceRows[index].number,
  });
}

function recognitionNotes({ sheet, recognition, layout }: InterpretedSheet): Finding[] {
  const what = sheet.delimiter ? 'file' : 'sheet';
  if (recognition === 'columns')
    return [{ message: `The ${what} was read as ${layout!.table}, going by its columns.` }];
  if (recognition !== 'unknown') return [];
  return [{ message: `The ${what} was left out. To have it read, choose its table or give it the name of one.` }];
}

function readSheet(
  each: InterpretedSheet,
  evidence: Map<Layout, Evidence>,
  all: ImportChoices,
  thisYear: number,
): void {
  const { id, sheet, layout, choices } = each;
  const notes = recognitionNotes(each);
  if (!layout) return void (each.warnings = notes.map((note) => ({ ...note, ...placeOf(sheet), sheetId: id })));

  const own = evidence.get(layout)!;
  const { conventions, warnings } = conventionsOf(layout, own, [...evidence.values()], thisYear, choices);
  notes.push(...warnings);
  const isOrderRemembered = choices.dateOrder && !all.dateOrder && !all.sheets?.[id]?.dateOrder;
  if (isOrderRemembered && own.orders.length > 1 && own.doubtfulDates.length > 0) {
    const message = `Dates such as "${own.doubtfulDates[0]}" were read ${choices.dateOrder}, as was chosen for this sheet before.`;
    notes.push({ message, question: 'dateOrder' });
  }
  const read = (each.read = readTable(layout, conventions, choices));
  const locate = locator(id, layout, read);
  const placed = (...lists: Finding[][]): Finding[] =>
    lists.flat().map((finding) => ({ ...locate(undefined, finding.column), ...finding }));
  each.problems = placed(sheet.problems, layout.problems, read.problems);
  each.warnings = placed(notes, sheet.warnings, layout.warnings, read.warnings);
  const addsUp = choices.addUp && ADDABLE.includes(layout.table);
  each.part = {
    table: layout.table,
    rows: read.rows,
    fields: layout.columns.map(({ field }) => field).concat(layout.numbered ?? []),
    addsUp,
    locate,
  };
}

/** Each of `sheets` has rows. */
export function interpretSheets(
  sheets: Map<Sheet, number>,
  { today, base, choices = {}, mappings = [] }: ImportContext,
): InterpretedSheet[] {
  const thisYear = Number(today.slice(0, 4));
  const recalled = recall([...sheets.keys()], mappings);
  for (const [sheet, id] of sheets) if (choices.sheets?.[id]?.afresh) recalled.delete(sheet);
  const settled = [...recalled].map(([sheet, { table = null }]): [Sheet, Recognised] => [
    sheet,
    { table, recognition: 'remembered' },
  ]);
  const recognised = recognise([...sheets.keys()], new Map(settled), !base);

  const all = [...sheets].map(([sheet, id]): InterpretedSheet => {
    const own = choicesFor(id, choices, recalled.get(sheet));
    const chosen = choices.sheets?.[id]?.table;
    const { table, recognition } =
      chosen === undefined ? recognised.get(sheet)! : { table: chosen, recognition: 'chosen' as const };
    const layout = table ? findLayout(table, sheet, own) : undefined;
    const header = layout?.header ?? findHeader(null, sheet, own.headerRow);
    return { id, sheet, header, layout, recognition, choices: own, problems: [], warnings: [] };
  });
  const evidence = new Map(
    all.flatMap(({ layout }) => (layout ? [[layout, gatherEvidence(layout, thisYear)] as const] : [])),
  );
  for (const each of all) readSheet(each, evidence, choices, thisYear);
  return all;
}
