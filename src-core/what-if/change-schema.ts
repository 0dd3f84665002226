import { z } from 'zod';
import { TABLE_NAMES } from '../plant/tables';
import { GOALS, METHODS } from '../schedule/settings';
import { aimsSchema, drumSchema, safetySchema } from '../schedule/settings-schema';
import { LONGEST_NAME, subjectOf, type Change } from './change';

const table = z.enum(TABLE_NAMES);
const row = z.record(z.string(), z.union([z.string(), z.number(), z.null()]));

export const changesSchema: z.ZodType<Change[]> = z
  .array(
    z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('add'), table, row, before: z.string().nullable() }),
      z.object({ kind: z.literal('remove'), table, row }),
      z.object({ kind: z.literal('set'), table, row, cells: row }),
      z.object({ kind: z.literal('method'), method: z.enum(METHODS) }),
      z.object({ kind: z.literal('goal'), goal: z.enum(GOALS), aims: aimsSchema.optional() }),
      z.object({ kind: z.literal('lots'), splitLots: z.boolean() }),
      z.object({ kind: z.literal('drum'), drum: drumSchema }),
      z.object({ kind: z.literal('safety'), safetyHours: safetySchema }),
    ]),
  )
  .refine((changes) => new Set(changes.map(subjectOf)).size === changes.length, 'two of them change the same thing');

export const whatIfNameSchema = z
  .string()
  .trim()
  .min(1, 'a what-if needs a name')
  .max(LONGEST_NAME, `may have at most ${LONGEST_NAME} characters`);
