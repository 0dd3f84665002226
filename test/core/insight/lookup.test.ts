import { expect, test } from 'vitest';
import { barcodeText } from '../../../src-core/dispatch/barcode-text';
import { jobEntries, lookUp, plantEntries } from '../../../src-core/insight/lookup';
import { plantOf } from '../../support/tables';

const plant = plantOf({
  machines: [{ machine: 'Gear hobber', workCenter: 'Cutting' }],
  routings: ['Spur gear', 'Gear'].map((item) => ({ item, step: 10, resource: 'Cutting', runMinutes: 1 })),
  orders: [
    { order: 'SO-1', item: 'Gear', quantity: 1, customer: 'Acme' },
    { order: '수주-7', item: 'Spur gear', quantity: 1, customer: '한빛정밀' },
  ],
});
const lists = [plantEntries(plant), jobEntries(['SO-1/10', 'SO-1/1', '수주-7/1'].map((job) => ({ job, item: 'Pin' })))];
const found = (query) => lookUp(lists, query, 10).hits.map(({ kind, id }) => `${kind} ${id}`);

test('the very code comes first, then codes that begin with it or hold it, then the rest', () => {
  expect(found('gear')).toEqual(['item Gear', 'machine Gear hobber', 'item Spur gear', 'order SO-1', 'order 수주-7']);
  expect(found('cutting')).toEqual(['work-center Cutting', 'machine Gear hobber']);
});

test('every word must match, in any case, width or composition', () => {
  expect(found(' ACME ｇｅａｒ ')).toEqual(['order SO-1']);
  expect(found('한빛'.normalize('NFD'))).toEqual(['order 수주-7']);
  expect([found('acme spur'), found('  '), found('.*')]).toEqual([[], [], []]);
});

test('a scanned barcode finds its job first', () => {
  expect(found(barcodeText('SO-1/1'))).toEqual(['job SO-1/1', 'job SO-1/10']);
  expect(found(barcodeText('수주-7/1'))).toEqual(['job 수주-7/1']);
});

test('of 100,000 matches all are counted, and the best is among the few returned', () => {
  const many = jobEntries(
    Array.from({ length: 100_000 }, (_, i) => ({ job: i < 99_999 ? `J${i}` : 'J', item: 'Pin' })),
  );
  const { hits, count } = lookUp([many], 'j', 5);
  expect([count, hits.map(({ index }) => index)]).toEqual([100_000, [99_999, 0, 1, 2, 3]]);
});
