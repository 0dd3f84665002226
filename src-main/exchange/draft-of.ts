// An examination, cut down to what a window shows of it.
import type { DraftColumn, DraftSheet, DraftTable, Finding, ImportDraft } from '../../src-core/import/draft';
import { HEADER_SEARCH_ROWS } from '../../src-core/import/headers';
import { shown } from '../../src-core/plant/cells/parse-cell';
import { Unreadable, type RawCell } from '../../src-core/plant/cells/raw-cell';
import { countChanges, rowChanges } from '../../src-core/plant/compare-tables';
import { shortList } from '../../src-core/plant/problem-list';
import { emptyTables, TABLE_NAMES, type PlantTables } from '../../src-core/plant/tables';
import type { Examination } from './examine';
import { findHeader } from './recognition/find-header';
import type { InterpretedSheet } from './recognition/interpret-sheets';
import { isFilled, type Sheet, type SheetRow } from './sheet';

const MOST_FINDINGS = 10_000;
const MOST_CHANGES_OF_A_KIND = 2_000;
const MOST_COLUMNS = 300;
const SAMPLES = 3;
/** Samples are looked for this far down a column. */
const SAMPLED_ROWS = 200;

const textOf = (cell: RawCell | undefined): string =>
  !isFilled(cell) || cell instanceof Unreadable ? '' : shown(cell);

type Described = Pick<InterpretedSheet, 'id' | 'sheet' | 'header' | 'recognition' | 'choices' | 'layout' | 'read'>;

function columnsOf({ sheet, header, layout, read }: Described): DraftColumn[] {
  const rows = read?.rows.length
    ? read.sourceRows.slice(0, SAMPLED_ROWS)
    : sheet.rows.slice(header.bodyStart, header.bodyStart + SAMPLED_ROWS);
  const width = Math.min(MOST_COLUMNS, Math.max(header.texts.length, ...rows.map(({ cells }) => cells.length)));
  const columns = Array.from({ length: width }, (_, position): DraftColumn => {
    const placed = layout?.columns.find((column) =>
      [column.position, column.fallback, ...column.joined].includes(position),
    );
    const byText = Map.groupBy(rows.keys(), (index) => textOf(rows[index].cells[position]));
    byText.delete('');
    return {
      position,
      heading: header.texts[position] ?? null,
      field: placed?.field ?? null,
      unit: placed?.unitName,
      doubtsUnit: placed?.doubtsUnit,
      joined: placed?.joined.includes(position),
      samples: [...byText]
        .slice(0, SAMPLES)
        .map(([text, [index]]) => ({ text, value: placed && read?.rows[index]?.[placed.field] })),
    };
  });
  return columns.filter(({ heading, field, samples }) => heading ?? field ?? samples.length > 0);
}

function describe(each: Described, problems: Finding[]): DraftSheet {
  const { id, sheet, header, recognition, layout, read } = each;
  const { dateOrder, decimalMark, fillDown, addUp } = each.choices;
  const start = ({ cells }: SheetRow): string =>
    cells.filter(isFilled).slice(0, 6).map(textOf).join(' · ').slice(0, 60);
  const own = problems.filter((problem) => problem.sheetId === id);
  return {
    ...{ id, recognition, dateOrder, decimalMark, fillDown, addUp },
    file: sheet.file,
    name: sheet.delimiter ? null : sheet.name,
    table: layout?.table ?? null,
    headerRow: header.number,
    topRows: sheet.rows.slice(0, HEADER_SEARCH_ROWS).map((row) => ({ number: row.number, text: start(row) })),
    rowCount: read?.rows.length || sheet.rows.length - header.bodyStart,
    columns: columnsOf(each),
    missing: (layout?.missing ?? [])
      .map(({ header }) => header)
      .filter((name) => own.some(({ column }) => column === name)),
    problemCount: own.length,
  };
}

function withTexts(findings: Finding[], sheets: Sheet[]): Finding[] {
  const rowsById = new Map<number, Map<number, SheetRow>>();
  return shortList(findings, MOST_FINDINGS).map((finding: Finding) => {
    const { sheetId, row, position } = finding;
    if (sheetId === undefined || row === undefined || position === undefined) return finding;
    if (!rowsById.has(sheetId)) rowsById.set(sheetId, new Map(sheets[sheetId].rows.map((each) => [each.number, each])));
    return { ...finding, text: textOf(rowsById.get(sheetId)!.get(row)?.cells[position]) };
  });
}

function tablesOf({ tables, imported }: Examination, base: PlantTables): DraftTable[] {
  return TABLE_NAMES.filter((table) => imported.has(table)).map((table) => {
    const { mode, absent } = imported.get(table)!;
    const all = rowChanges(base, tables, table);
    // What is removed or changed deserves a look before what is added.
    const changes = (['removed', 'changed', 'added'] as const).flatMap((kind) =>
      all.filter((change) => change.kind === kind).slice(0, MOST_CHANGES_OF_A_KIND),
    );
    return { table, mode, absent, counts: countChanges(all), changes };
  });
}

export function draftOf(examination: Examination, base: PlantTables = emptyTables()): ImportDraft {
  const { sheets, interpreted, frepple, problems, warnings } = examination;
  const translated = frepple
    .flatMap((model) => model.sheets)
    .map((sheet): Described => {
      return { id: sheets.indexOf(sheet), sheet, header: findHeader(null, sheet), recognition: 'frepple', choices: {} };
    });
  return {
    sheets: [...interpreted, ...translated].map((each) => describe(each, problems)).sort((a, b) => a.id - b.id),
    tables: tablesOf(examination, base),
    problems: withTexts(problems, sheets),
    problemCount: problems.length,
    warnings: shortList(warnings, MOST_FINDINGS),
  };
}
