// A window is not trusted to send what the types promise.
import { z } from 'zod';
import { InputError } from '../../src-core/plant/problems';
import type { FileContent } from './api';

const name = z.string().regex(/^[^\0]+$/, 'must be a name');

export const sampleIdSchema = name;
export const pathsSchema = z.array(name).min(1, 'choose at least one file');
export const filesSchema: z.ZodType<FileContent[]> = z
  .array(z.object({ name, folder: name.optional(), base64: z.string() }))
  .min(1, 'choose at least one file');

export function checked<Value>(schema: z.ZodType<Value>, label: string, value: unknown): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.map(({ path, message }) => ({ message: `${[label, ...path].join('.')}: ${message}` })),
  );
}
