import { join } from 'node:path';
import { expect } from 'vitest';
import { describeProblem, InputError } from '../../../src-core/plant/problems';
import { readPlant } from '../../../src-main/exchange/read-plant';
import { TODAY } from '../../core/plant/tables-of';

export const RESOURCES = join(import.meta.dirname, '../../../resources');

const SMALLEST = {
  machines: 'Machine\nSAW',
  routings: 'Item,Step,Resource,Run min\nSLAT,10,SAW,5',
  orders: 'Order,Item,Quantity\nSO-1,SLAT,4',
};

export const csvFiles = (files) =>
  Object.entries(files).flatMap(([name, content]) =>
    content === null ? [] : { name: `${name}.csv`, bytes: Buffer.from(content) },
  );

export async function read(sources, base?, choices?) {
  const { tables, warnings } = await readPlant(sources, { today: TODAY, base, choices });
  return { ...tables, warnings: warnings.map(describeProblem) };
}

/** Reads the smallest plant, with some of its files replaced, or left out by null. */
export const readCsv = (files = {}, choices?) => read(csvFiles({ ...SMALLEST, ...files }), undefined, choices);

export async function refusal(attempt: Promise<unknown>): Promise<string[]> {
  const error = await attempt.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error.problems.map(describeProblem);
}
