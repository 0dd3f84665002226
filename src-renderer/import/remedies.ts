// One choice that settles many problems of a sheet at once.
import { ADDABLE, NUMBERED, type SheetChoices } from '../../src-core/import/choices';
import type { DraftSheet, Finding } from '../../src-core/import/draft';
import { fieldsOf, headerOf } from '../../src-core/plant/columns';
import type { TableName } from '../../src-core/plant/tables';
import { counted } from '../format';

export interface Remedy {
  sheet: DraftSheet;
  /** When it is the right one. */
  about: string;
  /** Without one, the choice is made on the sheet's page. */
  action?: { label: string; choices: SheetChoices };
}

type Finder = (
  sheet: DraftSheet & { table: TableName },
  own: Finding[],
  all: Finding[],
) => Omit<Remedy, 'sheet'> | undefined;

const LINE_NUMBER = /\b(line|ln|pos|position)\b|^item$|항번|순번/i;
const isDuplicate = ({ message }: Finding): boolean => message.startsWith('Duplicate');

const orderLines: Finder = ({ table, columns }, problems) => {
  if (table !== 'orders' || !problems.some(isDuplicate)) return undefined;
  const line = columns.find(({ field, heading }) => !field && LINE_NUMBER.test(heading?.replaceAll('_', ' ') ?? ''));
  if (!line) return { about: 'If these are the lines of one order, choose “Added to Order” for the line’s number.' };
  const choices = { columns: { [line.position]: { field: 'order', joined: true } } };
  return {
    about: 'Rows with one order number may be its lines.',
    action: { label: `Add “${line.heading}” to the order number`, choices },
  };
};

const sums: Finder = ({ table, addUp }, problems) =>
  ADDABLE.includes(table) && !addUp && problems.some(isDuplicate)
    ? { about: 'Some rows have the same key.', action: { label: 'Add them up', choices: { addUp: true } } }
    : undefined;

const blankKeys: Finder = ({ table, fillDown }, problems) => {
  const keys = fieldsOf(table).filter(({ key, required }) => key && required);
  const blanks = problems.filter(({ column, text }) => column === keys[0]?.header && text === '');
  if (fillDown || keys.length < 2 || blanks.length === 0) return undefined;
  return {
    about: `${keys[0].header} may be written only on the first row of each group.`,
    action: { label: 'Repeat the row above', choices: { fillDown: true } },
  };
};

const numbers: Finder = ({ table, rowCount }, problems) => {
  const header = NUMBERED[table] && headerOf(table, NUMBERED[table]);
  const unread = problems.filter(({ column, message }) => column === header && message.endsWith('is not a number.'));
  const isMissing = problems.some(({ column, position }) => column === header && position === undefined);
  if (!header || !(isMissing || unread.length > rowCount / 2)) return undefined;
  return {
    about: `If no column has the ${header.toLowerCase()} numbers, the rows can be numbered in their order.`,
    action: { label: `Number the ${header.toLowerCase()}s`, choices: { numberRows: true } },
  };
};

/** A list that has both names and numbers may have been read by the wrong one. */
const otherCodes: Finder = ({ table, columns }, _, all) => {
  if (table !== 'machines') return undefined;
  const unknown = new Set(all.flatMap(({ message, text }) => (message.startsWith('Unknown resource') ? text : [])));
  const spare = columns.find(({ field, samples }) => !field && samples.some(({ text }) => unknown.has(text)));
  if (!spare?.heading) return undefined;
  return {
    about: `Its column “${spare.heading}” has codes that the other sheets use.`,
    action: { label: 'Take the machines from it', choices: { columns: { [spare.position]: { field: 'machine' } } } },
  };
};

const closedOrders: Finder = ({ closedCount, skipClosed }) =>
  closedCount > 0 && !skipClosed
    ? {
        about: `It holds ${counted(closedCount, 'closed or cancelled order')}, which would be planned too.`,
        action: { label: 'Leave such orders out', choices: { skipClosed: true } },
      }
    : undefined;

export function remediesFor(sheets: DraftSheet[], problems: Finding[]): Remedy[] {
  return sheets.flatMap((sheet) => {
    const [{ table }, own] = [sheet, problems.filter(({ sheetId }) => sheetId === sheet.id)];
    if (!table) return [];
    return [otherCodes, orderLines, sums, blankKeys, numbers, closedOrders].flatMap((find) => {
      const remedy = find({ ...sheet, table }, own, problems);
      return remedy ? { ...remedy, sheet } : [];
    });
  });
}
