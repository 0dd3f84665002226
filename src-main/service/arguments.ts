// A window is not trusted to send what the types promise.
import { z } from 'zod';
import { InputError } from '../../src-core/plant/problems';
import { AIMS, GOALS, IMPORTANCES, METHODS, type SolveSettings } from '../../src-core/schedule/settings';
import type { FileContent } from './api';
import { MAX_SECONDS, MAX_SEED, MAX_THREADS } from './limits';

const name = z.string().regex(/^[^\0]+$/, 'must be a name');

export const sampleIdSchema = name;
export const pathsSchema = z.array(name).min(1, 'choose at least one file');
export const filesSchema: z.ZodType<FileContent[]> = z
  .array(z.object({ name, base64: z.string() }))
  .min(1, 'choose at least one file');

// `satisfies`, because a setting that is missing here would be dropped without a word.
export const settingsSchema: z.ZodType<SolveSettings> = z.object({
  method: z.enum(METHODS),
  goal: z.enum(GOALS),
  aims: z
    .record(z.enum(AIMS), z.enum(IMPORTANCES))
    .refine((aims) => Object.values(aims).includes('first'), 'at least one aim must come first')
    .optional(),
  splitLots: z.boolean().optional(),
  seconds: z.number().min(0).max(MAX_SECONDS),
  iterations: z.int().min(0).optional(),
  seed: z.int().min(0).max(MAX_SEED),
  threads: z.int().min(1).max(MAX_THREADS).optional(),
} satisfies Record<keyof SolveSettings, z.ZodType>);

export function checked<Value>(schema: z.ZodType<Value>, label: string, value: unknown): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.map(({ path, message }) => ({ message: `${[label, ...path].join('.')}: ${message}` })),
  );
}
