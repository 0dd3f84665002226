import { z } from 'zod';
import { HORIZON } from '../plant/time';
import { PLACEMENTS } from '../promising/quote';
import type { Action } from './action';

const code = z.string().min(1);
const time = z.int().min(-HORIZON).max(HORIZON);
const operation = { job: code, step: z.number() };
const operations = z.array(z.object(operation)).min(1);

export const actionSchema: z.ZodType<Action> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('move'), ...operation, machine: code, start: time }),
  z.object({ kind: z.literal('pin'), operations }),
  z.object({ kind: z.literal('unpin'), operations }),
  z.object({ kind: z.literal('split'), job: code, quantity: z.number() }),
  z.object({ kind: z.literal('expedite'), order: code, weight: z.number() }),
  z.object({ kind: z.literal('breakdown'), machine: code, from: time, to: time }),
  z.object({ kind: z.literal('overtime'), resource: code, spans: z.array(z.tuple([time, time])).min(1) }),
  z.object({
    kind: z.literal('hasten'),
    item: code,
    quantity: z.number(),
    to: time,
    order: code,
    isPurchase: z.boolean(),
  }),
  z.object({ kind: z.literal('release'), order: code }),
  z.object({ kind: z.literal('add-aid'), aid: code }),
  z.object({
    kind: z.literal('accept'),
    order: code,
    item: code,
    quantity: z.number().positive(),
    customer: code.nullable(),
    due: time,
    release: time.nullable(),
    placement: z.enum(PLACEMENTS),
  }),
]);
