import { expect, test } from 'vitest';
import { listed } from '../../../src-core/common/name-list';

test.each([
  ['A', 'A'],
  ['AB', 'A and B'],
  ['ABC', 'A, B and C'],
  ['ABCDE', 'A, B, C and 2 more'],
])('%s is listed as "%s"', (names, text) => expect(listed([...names])).toBe(text));
