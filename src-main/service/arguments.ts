// A window is not trusted to send what the types promise.
import { z } from 'zod';
import { choicesSchema } from '../../src-core/import/choices-schema';
import { InputError } from '../../src-core/plant/problems';
import { CELL_KINDS, TABLE_NAMES } from '../../src-core/plant/tables';
import { EXPORT_FORMATS, type Grid } from '../../src-core/reports/grid';
import { EFFORTS } from '../../src-core/what-if/effort';
import type { Edit, ImportRequest, Sources } from './api';

const SOME = 'choose at least one file';

export const nameSchema = z.string().regex(/^[^\0]+$/, 'must be a name');
export const flagSchema = z.boolean();
export const pathsSchema = z.array(nameSchema).min(1, SOME);
export const idSchema = z.int().min(0);
export const subjectsSchema = z.array(z.string());
export const effortSchema = z.literal(EFFORTS);
export const formatSchema = z.enum(EXPORT_FORMATS);

export const sourcesSchema: z.ZodType<Sources> = z.union([
  z.object({ paths: pathsSchema }),
  z.object({
    files: z.array(z.object({ name: nameSchema, folder: nameSchema.optional(), base64: z.string() })).min(1, SOME),
  }),
]);

export const importRequestSchema: z.ZodType<ImportRequest> = z.object({
  into: z.enum(['open', 'new']),
  name: z.string(),
  choices: choicesSchema,
});

const cellSchema = z.union([z.string(), z.number(), z.null()]);
const placedRowsSchema = z.array(z.tuple([z.int().min(0), z.record(z.string(), cellSchema)]));

export const editSchema: z.ZodType<Edit> = z.object({
  label: nameSchema,
  patches: z.array(z.object({ table: z.enum(TABLE_NAMES), removed: placedRowsSchema, inserted: placedRowsSchema })),
});

export const gridSchema: z.ZodType<Grid> = z
  .object({
    name: z.string(),
    columns: z.array(z.object({ header: z.string(), kind: z.enum(CELL_KINDS) })).min(1),
    rows: z.array(z.array(cellSchema)),
  })
  .refine(
    ({ columns, rows }) => rows.every((row) => row.length === columns.length),
    'a row must have a cell for each column',
  );

export function checked<Value>(schema: z.ZodType<Value>, label: string, value: unknown): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.map(({ path, message }) => ({ message: `${[label, ...path].join('.')}: ${message}` })),
  );
}
