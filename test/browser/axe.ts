import axe from 'axe-core';
import { expect } from 'vitest';

/** Fails on axe's serious and critical faults within one part of the page. */
export async function expectAccessible(part) {
  const page = part.page();
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const faults = await part.evaluate(async (element) => {
    const { violations } = await window.axe.run(element, { resultTypes: ['violations'], selectors: false });
    return violations
      .filter(({ impact }) => ['serious', 'critical'].includes(impact))
      .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  });
  expect(faults).toEqual([]);
}
