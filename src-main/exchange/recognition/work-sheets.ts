// Recognising the tables that follow the work. Their names and columns are common ones, so either alone is not enough.
import { plainName, plainNamesOf, tableNamed } from '../../../src-core/import/headers';
import { fieldsOf } from '../../../src-core/plant/columns';
import { WRITTEN_BY_THE_APP, type TableName } from '../../../src-core/plant/tables';
import type { Sheet } from '../sheet';
import { findLayout, type Layout } from './layout';

const SAMPLED_ROWS = 200;
const JOB_NUMBER = /.\/\d+$/;
/** A plan has these too. */
const ANY_TIME = /^((start|end|finish|from|to)(date|time)?|begin|until|(시작|종료)(일|일시|시간|시각)?)$/;

const isAsExported = ({ table, header }: Layout): boolean =>
  fieldsOf(table).every((column) => header.texts.some((text) => plainName(text ?? '') === plainName(column.header)));

function hasOurJobNumbers({ sheet, header, columns }: Layout): boolean {
  const { position } = columns.find(({ field }) => field === 'job')!;
  const rows = sheet.rows.slice(header.bodyStart, header.bodyStart + SAMPLED_ROWS);
  return rows.some(({ cells }) => typeof cells[position] === 'string' && JOB_NUMBER.test(cells[position]));
}

function holdsProgress(sheet: Sheet, isNamed: boolean, isAlone: boolean): boolean {
  const layout = findLayout('progress', sheet);
  const reported = layout.columns.filter(({ key, field }) => !key && field !== 'machine');
  if (reported.length === 0) return false;
  // A file of its own that lacks a key gets a problem that says so.
  if (layout.missing.length > 0) return isNamed && isAlone && layout.missing.length === 1 && reported.length > 1;
  if (isNamed) return isAlone || isAsExported(layout) || hasOurJobNumbers(layout);
  const isActual = reported.some(({ position }) => !ANY_TIME.test(plainName(layout.header.texts[position] ?? '')));
  return isActual && hasOurJobNumbers(layout);
}

/** `isAlone`: the import has no other sheet. */
export function workTableOf(
  sheet: Sheet,
  name: string,
  isAlone: boolean,
): { table: TableName; recognition: 'name' | 'columns' } | undefined {
  for (const table of WRITTEN_BY_THE_APP) {
    if (plainNamesOf(table).includes(plainName(name)) && isAsExported(findLayout(table, sheet)))
      return { table, recognition: 'name' };
  }
  const isNamed = plainNamesOf('progress').includes(plainName(name.replace(/\d/g, '')));
  if (tableNamed(name) === plainName(name) || !holdsProgress(sheet, isNamed, isAlone)) return undefined;
  return { table: 'progress', recognition: isNamed ? 'name' : 'columns' };
}
