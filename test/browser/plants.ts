import ExcelJS from 'exceljs';

/** By due date, order A is sawn 08:30–10:30 after its setup and milled until 14:30; B follows and is late. */
export const TWO_ORDERS = {
  settings: 'Setting,Value\nPlan start,2027-01-04 08:00',
  shifts: 'Calendar,Days,From,To\nDays,Mon-Fri,08:00,18:00',
  machines: 'Machine,Calendar\nSaw,Days\nMill,Days',
  items: 'Item,Lead days\nBar,0',
  bom: 'Parent,Component,Quantity\nShaft,Bar,2',
  routings: 'Item,Step,Resource,Setup min,Run min\nShaft,10,Saw,30,60\nShaft,20,Mill,0,120',
  orders: 'Order,Item,Quantity,Due,Customer\nA,Shaft,2,2027-01-04 14:30,Acme\nB,Shaft,1,2027-01-04 14:31,Borg',
};

export const csvFiles = (tables) =>
  Object.entries(tables).map(([table, text]) => ({
    name: `${table}.csv`,
    mimeType: 'text/csv',
    buffer: Buffer.from(text),
  }));

export async function workbookFile(name, tables) {
  const workbook = new ExcelJS.Workbook();
  for (const [table, rows] of Object.entries(tables)) workbook.addWorksheet(table).addRows(rows);
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(await workbook.xlsx.writeBuffer()) };
}
