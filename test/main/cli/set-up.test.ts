import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { oneCheck, tallyOfLastLine, tallyOfVitest } from '../../../.ci/tally.js';
import { findBrowser } from '../../../scripts/browser.js';
import { temporaryFolder } from '../service/small-plant';

test('DRUMLINE_BROWSER comes before the PATH, and must exist', () => {
  const folder = temporaryFolder();
  for (const name of ['chromium', 'chosen']) writeFileSync(join(folder, name), '');
  const PATH = [join(folder, 'missing'), folder].join(delimiter);
  expect(findBrowser({ PATH })).toBe(join(folder, 'chromium'));
  expect(findBrowser({ PATH, DRUMLINE_BROWSER: join(folder, 'chosen') })).toBe(join(folder, 'chosen'));
  expect(() => findBrowser({ PATH, DRUMLINE_BROWSER: join(folder, 'gone') })).toThrow('DRUMLINE_BROWSER');
});

test.each([
  [true, 'notes\n5 passed, 0 failed\n', { passed: 5, failed: 0 }],
  [false, '3 passed, 2 failed\n', { passed: 3, failed: 2 }],
  [false, '5 passed, 0 failed\n', { passed: 5, failed: 1 }],
  [true, '0 passed, 0 failed\n', { passed: 0, failed: 1 }],
  [true, '5 passed, 0 failed\nthen a crash\n', { passed: 0, failed: 1 }],
])('a CI step that ends well: %s, and prints %j', (ok, output, expected) => {
  expect(tallyOfLastLine({ ok, output })).toEqual(expected);
});

test('CI counts a skipped test and a failed command as failures', () => {
  expect(tallyOfVitest({ ok: true }, { numTotalTests: 4, numPassedTests: 3 })).toEqual({ passed: 3, failed: 1 });
  expect(oneCheck({ ok: false })).toEqual({ passed: 0, failed: 1 });
});
