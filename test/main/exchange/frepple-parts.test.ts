import { expect, test } from 'vitest';
import { freppleParts } from '../../../src-main/exchange/frepple/parts';
import { TODAY } from '../../support/tables';
import { sheetsOf, SMALLEST } from './frepple-sheets';

const read = (sheets, choices = {}) => freppleParts(new Map(sheets.map((sheet, id) => [sheet, id])), choices, TODAY)[0];
const quantityIn = ({ parts }) => parts.find(({ table }) => table === 'orders').rows[0].quantity;

const csvFiles = (delimiter) =>
  sheetsOf({ ...SMALLEST, 'sales order': 'name|item|quantity\nSO-1|stool|1,250' }).map((sheet) => ({
    ...sheet,
    file: `${sheet.name}.csv`,
    delimiter,
  }));

test('1,250 in a file with semicolons is asked about, and read as the answer says', () => {
  expect(read(csvFiles(';')).problems).toMatchObject([
    { file: 'sales order.csv', row: 2, column: 'quantity', question: 'decimalMark' },
  ]);
  expect(quantityIn(read(csvFiles(';'), { decimalMark: ',' }))).toBe(1.25);
  expect(quantityIn(read(csvFiles(';'), { decimalMark: '.' }))).toBe(1250);
});

test('1,250 in a file with commas is 1250', () => {
  expect(quantityIn(read(csvFiles(',')))).toBe(1250);
});

test("a sheet's own warning, such as that of hidden rows, is passed on with its place", () => {
  const sheets = sheetsOf(SMALLEST);
  const warning = { row: 2, message: 'Hidden rows are read like any other.' };
  sheets[1].warnings.push(warning);
  expect(read(sheets).warnings).toEqual([{ ...warning, file: 'model.xlsx', sheet: 'sales order', sheetId: 1 }]);
});
