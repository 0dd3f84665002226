// A workbook as an ERP system would give it, of any size.
import excel from 'exceljs';

const FIRST_DAY = 46391;
const DATE = { numFmt: 'yyyy-mm-dd' };

/** Of its rows, a tenth are items, a fifth BOM lines, three tenths routings and the rest orders. Returns its cells. */
export async function writeLargeWorkbook(filename, rows) {
  const workbook = new excel.stream.xlsx.WorkbookWriter({ filename, useStyles: true, useSharedStrings: true });
  let cells = 0;
  function sheet(name, headers, count, rowOf) {
    const worksheet = workbook.addWorksheet(name);
    worksheet.columns = headers.map((header) => ({ header, style: /date/.test(header) ? DATE : {} }));
    for (let index = 0; index < count; index++) worksheet.addRow(rowOf(index)).commit();
    worksheet.commit();
    cells += count * headers.length;
  }
  const items = rows / 10;
  const item = (index) => `P-${String(index % items).padStart(6, '0')}`;
  const made = (index) => item(index % (items / 2));
  const bought = (index) => item(items / 2 + (index % (items / 2)));

  sheet('Machines', ['Machine', 'Work center'], 200, (i) => [`M-${i}`, `WC-${i % 50}`]);
  sheet('Parts', ['Part no', 'Family', 'On hand', 'Lead time (days)', 'Price', 'Cost', 'Holding cost'], items, (i) => [
    item(i),
    `F-${i % 40}`,
    // Most orders are met from stock, or no plan of that size would fit the limit on operations.
    i < items / 2 && i % 10 ? 1000 : 0,
    i % 15,
    10 + (i % 900) / 4,
    4 + (i % 700) / 8,
    0.01,
  ]);
  sheet('BOM', ['Parent', 'Component', 'Qty per', 'Scrap %'], 2 * items, (i) => [
    made(i >> 2),
    bought(i),
    1 + (i % 4),
    i % 3,
  ]);
  sheet('Routings', ['Part no', 'Op', 'Work center', 'Setup (h)', 'Cycle time (s)', 'Wait min'], 3 * items, (i) => [
    made(Math.floor(i / 6)),
    10 * (1 + (i % 6)),
    `WC-${(i * 7) % 50}`,
    (i % 8) / 4,
    20 + (i % 300),
    i % 5,
  ]);
  const headers = ['Order no', 'Part no', 'Qty', 'Due date', 'Release date', 'Weight', 'Customer'];
  sheet('Sales orders', headers, 4 * items, (i) => [
    `SO-${i}`,
    made(i),
    1 + (i % 70),
    FIRST_DAY + 20 + (i % 300),
    FIRST_DAY + (i % 300),
    1 + (i % 3),
    `Customer ${i % 900}`,
  ]);
  await workbook.commit();
  return cells;
}
