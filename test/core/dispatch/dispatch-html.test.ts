import { expect, test } from 'vitest';
import { dispatchHtml } from '../../../src-core/dispatch/dispatch-html';
import { dispatchLists } from '../../../src-core/dispatch/dispatch-lists';
import { plant, schedule } from './two-day-plan';

const at = '2027-01-07T16:45:10';
const htmlOf = (day, locale = 'en-GB', shift) =>
  dispatchHtml(dispatchLists(plant, schedule, day, undefined, { shift }), { plantName: 'Works', at, locale });

test('has a sheet for each machine with work', () => {
  const html = htmlOf('2027-01-11');
  expect([...html.matchAll(/<h2>(.*?)<\/h2>/g)].map((match) => match[1])).toEqual(['Saw', 'Oven']);
  expect(html).toMatch(/Monday,? 11 January 2027/);
});

test('a work center’s sheet holds its machines, one after the other', () => {
  const html = dispatchHtml(dispatchLists(plant, schedule, '2027-01-08'), {
    plantName: 'Works',
    at,
    by: 'work-center',
  });
  const headings = [...html.matchAll(/<(?:h2|th class="machine"[^>]*)>(.*?)</g)].map((match) => match[1]);
  expect(headings).toEqual(['Cutting', 'Saw', 'Bench']);
});

test('dates the times of other days, and writes the end of the day as 24:00', () => {
  const html = htmlOf('2027-01-11');
  expect(html).toContain('09:30<small>8 Jan</small>');
  expect(html).toContain('Carried over');
  expect(html).toContain('>24:00</td>');
});

test.each([
  ['en-US', 'Monday, January 11, 2027, 4:00 PM–12:00 AM', '9:30 AM<small>Jan 8', 'printed Jan 7 4:45 PM'],
  ['de-DE', 'Montag, 11. Januar 2027, 16:00–24:00', '09:30<small>8. Jan.', 'printed 7. Jan. 16:45'],
  ['ko-KR', '2027년 1월 11일 월요일, 오후 4:00–오전 12:00', '오전 9:30<small>1월 8일', 'printed 1월 7일 오후 4:45'],
])('writes its dates and times as %s does', (locale, ...texts) => {
  const shift = { from: 16 * 3600, to: 24 * 3600 };
  const html = (htmlOf('2027-01-11', locale) + htmlOf('2027-01-11', locale, shift))
    .replace(/\s/g, ' ')
    .replace(/<\/?span[^>]*>/g, '');
  for (const text of texts) expect(html).toContain(text);
});

test('tells a run that goes on from one that is only set up that day', () => {
  const marks = [...htmlOf('2027-01-08').matchAll(/"carry">(.*?)</g)].map((match) => match[1]);
  expect(marks).toEqual(['Continues', 'Setup only']);
});

test('a run whose setup alone was done before is not called carried over', () => {
  expect([...htmlOf('2027-01-12').matchAll(/"carry">(.*?)</g)].map((match) => match[1])).toEqual(['Set up earlier']);
});

test('gives each order’s due day, marks the late ones, and says when it was drawn up', () => {
  const html = htmlOf('2027-01-08');
  expect(html).toMatch(/A · due\s11\sJan <b>Late/);
  expect(html).toContain('<b>not published</b> · printed 7 Jan 16:45');
});

test('says so when a day has no work', () => {
  expect(htmlOf('2027-01-09')).toMatch(/No work is planned for Saturday,? 9 January 2027/);
});

test('marks reported work, and never leaves off material that is too late', () => {
  const [list] = dispatchLists(plant, schedule, '2027-01-08');
  const missing = [...'ABCDEFGHI'].map((item) => ({
    item,
    quantity: 1,
    waitsFor: 'receipt',
    expected: at,
    late: item === 'I',
  }));
  const rows = [
    { ...list.rows[0], status: 'running', done: 3 },
    { ...list.rows[1], missing },
  ];
  const html = dispatchHtml([{ ...list, rows }], { plantName: 'Works', at });
  expect(html).toContain('>Running, 3 done<');
  expect([...html.matchAll(/Missing<\/b> 1 × (.)/g)].map((match) => match[1]).join('')).toBe('ABCDEFI');
  expect(html).toContain('and 2 more');
});

test('escapes all of the plant’s text', () => {
  const text = '<x-y a="1">&';
  const [list] = dispatchLists(plant, schedule, '2027-01-08');
  const row = { ...list.rows[0], job: text, order: text, customer: text, item: text, aid: text, nextMachine: text };
  row.missing = [{ item: text, quantity: 1, waitsFor: 'job', job: text, expected: at, late: false }];
  const html = dispatchHtml([{ ...list, machine: text, workCenter: `${text}2`, rows: [row] }], { plantName: text, at });
  expect(html).not.toContain('<x-y');
  expect(html).toContain('&#60;x-y a=&#34;1&#34;&#62;&#38;');
});
