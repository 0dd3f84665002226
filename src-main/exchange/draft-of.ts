// An examination, cut down to what a window shows of it.
import { habitsOf } from '../../src-core/import/choices';
import type { DraftColumn, DraftSheet, DraftTable, Finding, ImportDraft } from '../../src-core/import/draft';
import { HEADER_SEARCH_ROWS } from '../../src-core/import/headers';
import { countChanges, rowChanges } from '../../src-core/plant/compare-tables';
import { shortList } from '../../src-core/plant/problem-list';
import { emptyTables, TABLE_NAMES, type PlantTables } from '../../src-core/plant/tables';
import type { Examination } from './examine';
import { closedRows } from './recognition/closed-orders';
import { findHeader } from './recognition/find-header';
import type { InterpretedSheet } from './recognition/interpret-sheets';
import { cellText, isFilled, type Sheet, type SheetRow } from './sheet';

const MOST_FINDINGS = 10_000;
const MOST_CHANGES_OF_A_KIND = 2_000;
const MOST_COLUMNS = 300;
const SAMPLES = 3;
/** Samples are looked for this far down a column. */
const SAMPLED_ROWS = 200;

const SUGGESTION = / Did you mean "(.+)"\?$/;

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
    const byText = Map.groupBy(rows.keys(), (index) => cellText(rows[index].cells[position]));
    byText.delete('');
    return {
      position,
      heading: header.texts[position] ?? null,
      field: placed?.field ?? null,
      unit: placed?.unitName,
      doubtsUnit: placed?.doubtsUnit,
      givesUnit: layout?.columns.some(({ unitAt }) => unitAt === position),
      hasUnitBeside: placed?.unitAt !== undefined,
      joined: placed?.joined.includes(position),
      samples: [...byText]
        .slice(0, SAMPLES)
        .map(([text, [index]]) => ({ text, value: placed && read?.rows[index]?.[placed.field] })),
    };
  });
  return columns.filter(({ heading, field, samples }) => heading ?? field ?? samples.length > 0);
}

function partOf({ title, name, rows }: Sheet): string | undefined {
  if (title === undefined) return undefined;
  return title && title !== name ? title : `from row ${rows[0].number}`;
}

function describe(each: Described, problems: Finding[]): DraftSheet {
  const { id, sheet, header, recognition, layout, read } = each;
  const start = ({ cells }: SheetRow): string =>
    cells.filter(isFilled).slice(0, 6).map(cellText).join(' · ').slice(0, 60);
  const own = problems.filter((problem) => problem.sheetId === id);
  return {
    ...habitsOf(each.choices),
    id,
    recognition,
    file: sheet.file,
    name: sheet.delimiter ? null : sheet.name,
    part: partOf(sheet),
    table: layout?.table ?? null,
    headerRow: header.number,
    topRows: sheet.rows.slice(0, HEADER_SEARCH_ROWS).map((row) => ({ number: row.number, text: start(row) })),
    rowCount: read?.rows.length || sheet.rows.length - header.bodyStart,
    closedCount: layout ? closedRows(layout).length : 0,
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
    const text = cellText(rowsById.get(sheetId)!.get(row)?.cells[position]);
    return { ...finding, text, suggestion: SUGGESTION.exec(finding.message)?.[1] };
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
