import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectAccessible } from './axe';
import { gridsOf } from './grids';
import { eventually, usePlanner } from './planner';
import { csvFiles, TWO_ORDERS } from './plants';

const planner = usePlanner();
const { cell, rows, shows, says, go, click, type, press, paste, drag } = gridsOf(planner);
const [A, B] = ['A | Shaft | 2 | 4 Jan 2027 14:30 | Acme', 'B | Shaft | 1 | 4 Jan 2027 14:31 | Borg'];
const WITH_PIN = { items: `${TWO_ORDERS.items}\nPin,`, routings: `${TWO_ORDERS.routings}\nPin,10,Saw,5,1` };
const [UNDO, REDO] = ['ControlOrMeta+z', 'ControlOrMeta+y'];

const rail = () => planner.page.getByRole('navigation', { name: 'Drumline' });
const visit = (name) => rail().getByRole('button', { name, exact: true }).click();
const note = () => planner.page.getByRole('alert');

async function openAt(section, tables = {}) {
  await planner.open(csvFiles({ ...TWO_ORDERS, ...tables }));
  await visit('Plant');
  await go(section);
}

test('a plant is built from nothing on screen, and scheduled', async () => {
  const { page, button } = planner;
  await button(/^New plant/).click();
  await type('Workshop\n');
  await page.getByText('Begin here').waitFor();
  await page.locator('.sheet:focus-within').waitFor();
  for (const screen of ['Home', 'Plan', 'Load', 'Material', 'Progress', 'Dispatch', 'Plant']) await visit(screen);
  expect(await page.getByRole('dialog').count()).toBe(0);

  await page.getByLabel('Plan start').fill('2027-01-04T08:00');
  await button('Add your machines').click();
  await type('Saw\nMill 1\tMills\nMill 2\tMills\n');
  await shows('Saw', 'Mill 1 | Mills', 'Mill 2 | Mills');

  await go('Calendars');
  await button('Add shift').click();
  await type('Days\tmonday to friday\t8\t4 pm\n');
  await button('Give it to those with no calendar').click();
  await button('Make Tue 5 Jan a holiday').click();
  await page.getByRole('region', { name: 'Week' }).getByText('32 h').waitFor();

  await go('Aids');
  await button('Add aid').click();
  await type('Jig\n');
  await go('Items');
  await button('Add item').click();
  await type('Shaft\nBar\t\t\t30\n');
  await go('Receipts');
  await button('Add receipt').click();
  await type('Bar\t2027-01-04\t8\n');
  await go('BOMs');
  await button('Add BOM line').click();
  await type('Bar\t\t2\n');
  await page.getByRole('treeitem', { name: /Bar/ }).waitFor();
  await expectAccessible(page.getByRole('region', { name: 'Made of' }));

  await go('Routings');
  await button('Add step').click();
  await type('10\tSaw\t30\t1h\n20\tMi');
  await press('ArrowDown', 'ArrowDown', 'ArrowDown');
  await type('\t\t90\t\t\t\tJig\n');
  await shows('10 | Saw | 30 | 60', '20 | Mills | 90 | Jig');
  expect(await page.getByRole('listitem', { name: 'Step 20' }).innerText()).toMatch(/Mills\s+Any of 2 machines/);
  await expectAccessible(page.getByRole('region', { name: 'Flow' }));

  await go('Orders');
  await button('Add order').click();
  await type('SO-1\tShaft\t4\t5 Jan 2027\n');
  await says('All saved');

  // Sawn until 12:30, and milled for 3.5 hours on Monday and, after the holiday, for 2.5 on Wednesday.
  await visit('Plan');
  await eventually(() => planner.rows('Late orders').allInnerTexts()).toEqual([
    expect.stringMatching(/SO-1.*10 h 30 min late/s),
  ]);
});

test('a block from Excel is pasted as one step, and its bad rows wait with the problem in the cell', async () => {
  const { page, button } = planner;
  await openAt('Orders');
  await click(2, 'Order');
  await paste(
    'Quantity\tOrder\tItem\tDue\r\n1,200.5\t0012\tShaft\t01/25/2027\r\n5\tD\tShatf\t02/03/2027\r\nsix\t<b>E\tShaft\t\r\n',
  );
  await says('2 rows not saved');
  const pasted = [A, B, '0012 | Shaft | 1,200.5 | 25 Jan 2027', 'D | Shatf | 5 | 02/03/2027', '<b>E | Shaft | six'];
  await shows(...pasted);
  expect(await (await cell(4, 'Quantity')).getAttribute('title')).toBe('"six" is not a number.');
  expect(await page.locator('[role=gridcell][aria-invalid=true]').allInnerTexts()).toEqual(['02/03/2027', 'six']);

  await page.reload();
  await visit('Plant');
  await go('Orders');
  await shows(...pasted);
  await click(4, 'Quantity');
  await type('6\n');
  await click(3, 'Due');
  await expectAccessible(page.getByRole('region', { name: 'Orders' }));
  await note().getByRole('button', { name: 'The day is first' }).click();
  await click(3, 'Item');
  await button('Use “Shaft”').click();
  await says('All saved');
  await shows(...pasted.slice(0, 3), 'D | Shaft | 5 | 2 Mar 2027', '<b>E | Shaft | 6');

  await click(0, 'Quantity');
  await paste('7\r\nx\r\n');
  await says('1 row not saved');
  await press(UNDO);
  await says('All saved');
  await eventually(async () => (await rows()).slice(0, 2)).toEqual([A, B]);
});

test('a draft is saved once the code that it waits for is there, and Escape gives up a bad cell', async () => {
  await openAt('Routings');
  await click(0, 'Run min');
  await type('-5\n');
  await press('ArrowUp');
  await note().getByText('-5 is negative').waitFor();
  await press('Escape');
  await planner.button('Add an alternative to step 10').click();
  await shows('10 | Saw | 30 | 60', '10 | needed', '20 | Mill | 0 | 120');
  await type('Laser\n');
  await press('ArrowUp');
  await planner.button('Add “Laser” as a machine').click();
  await planner.page.getByRole('listitem', { name: 'Step 10' }).getByText('Laser').waitFor();
  await eventually(async () => (await cell(1, 'Run min')).getAttribute('title')).toMatch(/takes no time/);
  await go('Machines');
  await shows('Saw | Days', 'Mill | Days', 'Laser');
});

test('the handle fills a series, keys fill and copy, and each is undone and redone', async () => {
  await openAt('Machines', { machines: 'Machine,Work center,Calendar\nMill,,Days\nSaw 1,Saw,' });
  await click(1, 'Machine');
  await press('Shift+ArrowRight');
  const { x, y } = await planner.page.getByTitle('Drag to fill').boundingBox();
  await drag([x + 4, y + 4], [x, y + 45]);
  await shows('Mill | Days', 'Saw 1 | Saw', 'Saw 2 | Saw', 'Saw 3 | Saw');
  await click(1, 'Calendar');
  await type('Days\n');
  await press('ArrowUp', 'Shift+ArrowDown', 'Shift+ArrowDown', 'ControlOrMeta+d');
  const filled = ['Mill | Days', 'Saw 1 | Saw | Days', 'Saw 2 | Saw | Days', 'Saw 3 | Saw | Days'];
  await shows(...filled);

  await press(UNDO, UNDO, UNDO);
  await shows('Mill | Days', 'Saw 1 | Saw');
  await press(REDO, REDO, REDO);
  await shows(...filled);
  await planner.page.context().grantPermissions(['clipboard-read']);
  await press('ControlOrMeta+Home', 'ControlOrMeta+ArrowDown', 'Shift+End', 'ControlOrMeta+c');
  expect(await planner.page.evaluate(() => navigator.clipboard.readText())).toMatch(/^Saw 3\tSaw\tDays\t\r?\n$/);
  await press('Shift+ArrowDown', 'Shift+F10');
  await planner.page.getByRole('menuitem', { name: 'Fill down as a series' }).press('Enter');
  await shows(...filled, 'Saw 4 | Saw | Days');
});

test('a rename follows through, and a deletion says what it would take along', async () => {
  const { page, button } = planner;
  await openAt('Machines');
  await click(0, 'Machine');
  await type('Band saw\n');
  await go('Orders');
  await click(0, 'Item', { button: 'right' });
  await page.getByRole('menuitem', { name: 'Rename “Shaft” everywhere' }).click();
  await type('Bar');
  await note().getByText('Another item is called “Bar”').waitFor();
  await type(' axle\n');
  await shows(...[A, B].map((row) => row.replace('Shaft', 'Bar axle')));
  await go('Routings');
  await button('All, as one list').click();
  const steps = ['Bar axle | 10 | Band saw | 30 | 60', 'Bar axle | 20 | Mill | 0 | 120'];
  await shows(...steps);

  await go('Machines');
  await click(1, 'Machine');
  await button('Delete').click();
  expect(await page.getByRole('dialog').innerText()).toMatch(/Routings\s+1 row\s+Deleted too\s+Bar axle · 20 · Mill/);
  await expectAccessible(page.getByRole('dialog'));
  await button('Delete all of this').click();
  await shows('Band saw | Days');
  await go('Routings');
  await shows(steps[0]);
  await rail().getByRole('button', { name: 'Undo' }).click();
  await shows(...steps);
});

test('rows are sorted and filtered, stay put while edited, and are exported as shown', async () => {
  const { page, button } = planner;
  await openAt('Orders', {
    ...WITH_PIN,
    orders: 'Order,Item,Quantity\nO10,Shaft,5\nO9,Shaft,30\nO2,Pin,200\nO1,Shaft,40',
  });
  await button('Order').click();
  await shows('O1 | Shaft | 40', 'O2 | Pin | 200', 'O9 | Shaft | 30', 'O10 | Shaft | 5');
  await button('Sort and filter Quantity').click();
  await page.getByRole('textbox', { name: 'Filter Quantity' }).fill('>= 30');
  await button('Sort and filter Item').click();
  await page.getByRole('checkbox', { name: 'Pin' }).uncheck();
  await press('Escape');
  await click(0, 'Order');
  await type('O99\t\t1\n');
  await says('All saved');
  await shows('O99 | Shaft | 1', 'O9 | Shaft | 30');

  await button('Export this list').click();
  const [download] = await Promise.all([page.waitForEvent('download'), button('CSV file').click()]);
  expect(readFileSync(await download.path(), 'utf8').match(/^O\d+,\w+,\d+/gm)).toEqual(['O99,Shaft,1', 'O9,Shaft,30']);
  await button('Show all').click();
  await shows('O2 | Pin | 200', 'O9 | Shaft | 30', 'O10 | Shaft | 5', 'O99 | Shaft | 1');
});

test('a draft follows a rename, shows on other screens, and is what Undo takes back first', async () => {
  const { page, button } = planner;
  await openAt('Routings', { items: 'Item,Lead days\nShaft,\nBar,0' });
  await button('Add step').click();
  await type('30\tLaser\t\t5\n');
  await go('Items');
  await click(0, 'Item');
  await type('Axle\n');
  await page.getByText('“Shaft” is renamed to “Axle” everywhere.').waitFor();
  await visit('Plan');
  await button('1 row not saved').click();
  await go('Machines');
  await button('Add machine').click();
  await type('Laser\n');
  await says('All saved');
  expect(await page.getByText('is renamed to').count()).toBe(0);
  await go('Routings');
  await shows('10 | Saw | 30 | 60', '20 | Mill | 0 | 120', '30 | Laser | 5');
  await says('All saved');

  await go('Orders');
  await click(0, 'Due');
  await type('9 Jan\n');
  await press('ArrowUp');
  await button('Use 9 Jan 2027').click();
  await says('All saved');
  await click(1, 'Quantity');
  await type('x\n');
  await says('1 row not saved');
  await rail().getByRole('button', { name: 'Undo' }).click();
  await shows('A | Axle | 2 | 9 Jan 2027 | Acme', B.replace('Shaft', 'Axle'));
});

test('a jump through a long table ends on cells that can be typed in', async () => {
  const orders = Array.from({ length: 500 }, (_, at) => `O${at},Shaft,1`);
  await openAt('Orders', { orders: ['Order,Item,Quantity', ...orders].join('\n') });
  await click(0, 'Quantity');
  await press('ControlOrMeta+ArrowDown');
  await type('7\n');
  await eventually(async () => (await rows()).slice(-2)).toEqual(['O498 | Shaft | 1', 'O499 | Shaft | 7']);
  await says('All saved');
});

test('the matrix writes changeover rows, and the week takes overtime by a drag', async () => {
  const { page, button } = planner;
  await openAt('Changeovers', { ...WITH_PIN, machines: `${TWO_ORDERS.machines}\nOven,` });
  await page.getByRole('radio', { name: 'Cost' }).check();
  await click(0, 'Shaft');
  await type('50\n');
  await page.getByText('Enter the minutes first').waitFor();
  await page.getByRole('radio', { name: 'Minutes' }).check();
  await click(0, 'Pin');
  await paste('From\tAny other\tShaft\r\nPin\t20\t45\r\nShaft\t15\t\r\n');
  await says('All saved');
  await shows('20 | 45 | 20', '15 | 15 | 15');
  await click(1, 'Any other');
  await press('Delete');
  await button('All, as one list').click();
  await shows('Saw | Pin | * | 20', 'Saw | Pin | Shaft | 45');

  await go('Calendars');
  await page.getByRole('radio', { name: 'Overtime' }).check();
  await planner.choose('Calendar or machine', 'Mill');
  const { x, y, width } = await page.getByRole('group', { name: 'Sat 9 Jan' }).locator('.track').boundingBox();
  await drag([x + width / 4, y + 9], [x + width / 2, y + 9]);
  await shows('Mill | 9 Jan 2027 06:00 | 9 Jan 2027 12:00');
  await page.getByRole('region', { name: 'Week' }).getByText('56 h').waitFor();
  await press(UNDO);
  await shows();
  await planner.choose('Calendar or machine', 'Days');
  await drag([x + width / 4, y + 9], [x + width / 2, y + 9]);
  await shows(...['Saw', 'Mill'].map((machine) => `${machine} | 9 Jan 2027 06:00 | 9 Jan 2027 12:00`));
  await page.getByRole('region', { name: 'Week' }).getByText('56 h').waitFor();
});

test('in German, cells and fields are typed, edited, copied and pasted as German writes them', async () => {
  await openAt('Orders', { orders: 'Order,Item,Quantity\nA,Shaft,1.1250\nB,Shaft,1500' });
  const page = await planner.page.context().browser().newPage({ locale: 'de-DE' });
  const { shows, says, go, click, type, press, paste } = gridsOf({ page });
  const button = (name) => page.getByRole('button', { name, exact: true });
  await page.goto(planner.app.url);
  await button('Plant').click();
  await go('Orders');
  await shows('A | Shaft | 1,125', 'B | Shaft | 1.500');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await click(0, 'Order');
  await press('Shift+ArrowDown', 'Shift+ArrowRight', 'Shift+ArrowRight', 'ControlOrMeta+c');
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toMatch(/\t1,125\r?\n.*\t1500\r?\n$/);
  await click(2, 'Order');
  await paste(copied.replace('A', 'C').replace('B', 'D'));
  await click(0, 'Quantity');
  await press('F2', 'Backspace');
  await type('6\t3/4/2027\n2.500\t4. März 2027\n');
  await says('All saved');
  const typed = ['A | Shaft | 1,126 | 3. Apr. 2027', 'B | Shaft | 2.500 | 4. März 2027'];
  await shows(...typed, 'C | Shaft | 1,125', 'D | Shaft | 1.500');

  // A block with decimal points. The keyboard answers the question about it.
  await click(2, 'Quantity');
  await paste('1.250\r\n2.5\r\n');
  await says('1 row not saved');
  await press('Alt+Enter');
  await page.getByRole('menuitem', { name: 'Decimals follow a point' }).press('Enter');
  await says('All saved');
  await shows(...typed, 'C | Shaft | 1,25', 'D | Shaft | 2,5');

  await button('Risk').click();
  await button('Variation…').click();
  await page.getByLabel('Run times vary by').fill('12,5');
  await page.getByLabel('A breakdown every').fill('1.500');
  await button('Save').click();
  await button('Plant').click();
  await go('Reliability');
  await shows('12,5 | 1.500 | 3');
  await page.close();
});

test('Korean is typed straight into a cell, and a read-only plant takes nothing', async () => {
  const { page, button } = planner;
  await openAt('Orders');
  await click(0, 'Customer');
  const keyboard = await page.context().newCDPSession(page);
  for (const text of ['ㅎ', '하', '한'])
    await keyboard.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
  await keyboard.send('Input.insertText', { text: '한' });
  await press('Enter');
  await says('All saved');

  await button('More').click();
  await button('Let someone else edit').click();
  await says('Read-only');
  await click(1, 'Quantity');
  await type('9\n');
  await press('Delete', 'ControlOrMeta+d');
  await paste('8');
  expect(await rows()).toEqual([A.replace('Acme', '한'), B]);
  expect(await button('Add order').count()).toBe(0);
});
