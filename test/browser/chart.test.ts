import { beforeEach, expect, test } from 'vitest';
import { BY_ORDER, chartOf, MILL, SAW } from './chart-places';
import { eventually, usePlanner } from './planner';
import { csvFiles, TWO_ORDERS } from './plants';

const planner = usePlanner({ deviceScaleFactor: 2 });
const { inSight, place } = chartOf(planner);
beforeEach(async () => {
  await planner.open(csvFiles(TWO_ORDERS));
  await planner.planByDueDate();
  await planner.button('Fit').click();
});

/** The colours along a short line just above the row's middle, which a run reaches and a setup does not. */
const coloursAt = ({ x, y }, above = 9) =>
  planner.chart.evaluate(
    async (canvas, [left, top]) => {
      await new Promise(requestAnimationFrame);
      const { data } = canvas.getContext('2d').getImageData(left * devicePixelRatio, top * devicePixelRatio, 16, 1);
      return [...new Set(new Uint32Array(data.buffer))];
    },
    [x, y - above],
  );

test('pointing at a bar shows its details on the plant’s clock', async () => {
  await planner.chart.hover({ position: await place(SAW, 9.5) });
  const details = await planner.page.getByRole('tooltip').innerText();
  for (const fact of [
    '2 × Shaft',
    'Mon 4 Jan 08:00 – 08:30 (30 min)',
    'Mon 4 Jan 08:30 – 10:30 (2 h)',
    'Acme',
    'On time',
  ]) {
    expect(details).toContain(fact);
  }
  await planner.chart.hover({ position: await place(SAW, 14) });
  await planner.page.getByRole('tooltip').waitFor({ state: 'detached' });
});

test('late work is striped, a setup is low, closed time is shaded, and every device pixel is used', async () => {
  const idle = await coloursAt(await place(SAW, 14.2));
  expect(await coloursAt(await place(MILL, 13.2))).toHaveLength(1);
  expect((await coloursAt(await place(MILL, 16.1))).length).toBeGreaterThan(1);
  expect(await coloursAt(await place(SAW, 8.2))).toEqual(idle);
  expect(await coloursAt(await place(SAW, 8.2), 0)).not.toEqual(idle);
  expect(await coloursAt(await place(SAW, 7.8))).not.toEqual(idle);
  expect(await planner.chart.evaluate((canvas) => canvas.width / canvas.clientWidth)).toBeCloseTo(2);
});

test('a click lights an order and dims all that is not in its way until Escape', async () => {
  const { chart, page, selection } = planner;
  const [ofOrderA, ofOrderB] = [await place(MILL, 13.2), await place(MILL, 16.1)];
  const [plainA, plainB] = [await coloursAt(ofOrderA), await coloursAt(ofOrderB)];
  await chart.click({ position: await place(SAW, 11) });
  expect(await selection.innerText()).toMatch(/B · 1 h 59 min late · done Mon 4 Jan 16:30/);
  expect(await planner.rows('Late orders').getAttribute('aria-selected')).toBe('true');
  expect(await coloursAt(ofOrderA)).toEqual(plainA);
  await chart.click({ position: ofOrderA });
  await eventually(async () => (await coloursAt(ofOrderB)).filter((colour) => plainB.includes(colour))).toEqual([]);
  await page.keyboard.press('Escape');
  await selection.waitFor({ state: 'detached' });
  await eventually(() => coloursAt(ofOrderB)).toEqual(plainB);
});

test('wheel, buttons and keys zoom; dragging pans; the view outlasts a visit to another screen', async () => {
  const { chart, page, button } = planner;
  const whole = await inSight();
  const hours = async () => (await inSight()).hours;
  await chart.hover({ position: await place(SAW, 10) });
  await page.mouse.wheel(0, -500);
  await eventually(hours).toBeLessThan(whole.hours * 0.6);
  const close = await inSight();
  expect((10 - close.from) / close.hours).toBeCloseTo((10 - whole.from) / whole.hours, 1);

  const box = await chart.boundingBox();
  await page.mouse.move(box.x + 600, box.y + 60);
  await page.mouse.down();
  await page.mouse.move(box.x + 300, box.y + 60, { steps: 3 });
  await page.mouse.up();
  const dragged = await inSight();
  expect(dragged.from).toBeGreaterThan(close.from + close.hours / 4);
  expect(await planner.selection.count()).toBe(0);

  await button('Dispatch').click();
  await button('Plan').click();
  await eventually(inSight).toEqual(dragged);

  await chart.press('0');
  expect(await inSight()).toEqual(whole);
  await chart.press('+');
  expect(await hours()).toBeCloseTo(whole.hours / 1.6, 1);
  await button('Zoom out').click();
  expect(await hours()).toBeCloseTo(whole.hours, 1);
});

test('by order, the selected order opens into its jobs', async () => {
  const { chart, page } = planner;
  await page.getByRole('radio', { name: 'By order' }).check();
  await chart.click({ position: await place(0, 9.5, BY_ORDER) });
  await chart.hover({ position: await place(1, 12, BY_ORDER) });
  expect(await page.getByRole('tooltip').innerText()).toMatch(/Machine\s+Mill[^]*Order A/);
  await chart.hover({ position: await place(2, 16, BY_ORDER) });
  await eventually(() => page.getByRole('tooltip').innerText()).toContain('Order B');
});

test('the keyboard finds an order and walks along its chain', async () => {
  const { chart, page } = planner;
  await page.getByRole('radio', { name: 'Late 1' }).press('ArrowRight');
  await page.keyboard.press('Tab');
  await page.keyboard.type('acme');
  expect(await planner.rows('All orders').count()).toBe(1);
  for (const key of ['Tab', 'Tab', 'ArrowDown']) await page.keyboard.press(key);
  expect(await planner.selection.innerText()).toContain('A · On time');
  for (const machine of ['Saw', 'Mill']) {
    await chart.press('n');
    expect(await page.getByRole('tooltip').innerText()).toContain(machine);
  }
});

test('with no order lit, the keyboard steps through the bars in sight, and gets back from a dialog', async () => {
  const { chart, page } = planner;
  const details = () => page.getByRole('tooltip').innerText();
  await chart.press('n');
  expect(await details()).toMatch(/Machine\s+Saw[^]*Order A/);
  await chart.press('p');
  expect(await details()).toMatch(/Machine\s+Mill[^]*Order B/);
  for (const key of ['Enter', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await page.getByRole('dialog', { name: 'Overtime on Mill' }).waitFor();
  await page.keyboard.press('Escape');
  await eventually(() => chart.evaluate((canvas) => canvas === document.activeElement)).toBe(true);
});

test('figures and purchases lead to their orders', async () => {
  const { page, selection } = planner;
  await planner.figure('Weighted lateness').click();
  await planner.button('B 2 h').click();
  expect(await selection.innerText()).toMatch(/^B/);
  await page.getByRole('radio', { name: /Purchases/ }).check();
  const purchase = planner.rows('Purchases').filter({ hasText: 'for A' });
  expect(await purchase.innerText()).toMatch(/4 × Bar\s+order by Mon 4 Jan\s+for A\s+arrives Mon 4 Jan/);
  await purchase.click();
  expect(await selection.innerText()).toMatch(/^A/);
});
