import fc from 'fast-check';
import { expect, test } from 'vitest';
import { barcodeSvg } from '../../../src-core/dispatch/barcode';
import { barcodeText } from '../../../src-core/dispatch/barcode-text';
import { dispatchHtml } from '../../../src-core/dispatch/dispatch-html';
import { dispatchLists } from '../../../src-core/dispatch/dispatch-lists';
import { scanBarcodes } from '../../support/scan-barcode';
import { plant, schedule } from './two-day-plan';

const scanned = (job) => scanBarcodes(barcodeSvg(barcodeText(job)))[0];

test('each operation of a page has a barcode that reads as its job', () => {
  const html = dispatchHtml(dispatchLists(plant, schedule, '2027-01-08'), {
    plantName: 'Works',
    at: '2027-01-07T16:45:10',
  });
  expect(scanBarcodes(html)).toEqual(['B/1', 'A/1', 'A/2']);
});

test('any job number of up to 24 ASCII characters reads back as itself', () => {
  const digitsOrAny = fc.oneof(fc.stringMatching(/^[0-9]$/), fc.stringMatching(/^[ -~]$/));
  const jobs = fc.string({ unit: digitsOrAny, minLength: 1, maxLength: 24, size: 'max' });
  fc.assert(
    fc.property(jobs, (job) => scanned(job) === job),
    { seed: 1, numRuns: 500 },
  );
});

test('any other gets digits of its own, which stay the same', () => {
  const jobs = ['수주-7/1', '수주-7/2', 'Ø12/1', 'È/1', 'A\tB/1', `${'X'.repeat(30)}/1`];
  const codes = jobs.map(scanned);
  expect(codes).toEqual(jobs.map(barcodeText));
  expect(new Set(codes.filter((code) => /^\d{14}$/.test(code))).size).toBe(jobs.length);
  expect(codes[0]).toBe('59519286996726');
});

test('no bar is narrower than 0.19 mm', () => {
  const [, millimetres, modules] = /width="([\d.]+)mm".*viewBox="0 0 (\d+)/.exec(barcodeSvg('x'.repeat(24)));
  expect(millimetres / modules).toBeGreaterThan(0.19);
});
