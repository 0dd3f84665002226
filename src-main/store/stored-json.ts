// What the file holds as JSON can be made again, so a value that has been spoilt counts as missing.
import { z } from 'zod';
import type { Schedule } from '../../src-core/schedule/schedule';

const list = z.custom<unknown[]>(Array.isArray);

const scheduleOutline = z.looseObject({
  origin: z.number(),
  orders: list,
  jobs: list,
  operations: list,
  purchases: list,
  kpis: z.looseObject({}),
});

export function parsedAs<Value>(schema: z.ZodType<Value>, json: string): Value | undefined {
  try {
    return schema.safeParse(JSON.parse(json)).data;
  } catch {
    return undefined;
  }
}

export const asSchedule = (value: unknown): Schedule | undefined =>
  scheduleOutline.safeParse(value).data as Schedule | undefined;

export const storedSchedule = (json: string): Schedule | undefined =>
  parsedAs(scheduleOutline, json) as Schedule | undefined;
