import { expect, test } from 'vitest';
import { textWidth } from '../../../src-core/reports/text-width';

test('Korean, Chinese and full-width characters count twice', () => {
  expect(['Säge 1', '선반 1', '車床', 'ＣＮＣ', ''].map(textWidth)).toEqual([6, 6, 4, 6, 0]);
});
