import { z } from 'zod';
import { UNIT_NAMES } from '../plant/cells/durations';
import { DATE_ORDERS } from '../plant/cells/moments';
import { DECIMAL_MARKS } from '../plant/cells/numbers';
import { TABLE_NAMES } from '../plant/tables';
import { DISPENSABLE, ENCODINGS, IMPORT_MODES, type Encoding, type ImportChoices, type Mapping } from './choices';

const table = z.enum(TABLE_NAMES);
const mode = z.enum(IMPORT_MODES).optional();
const flag = z.boolean().optional();
const position = z.string().regex(/^\d{1,5}$/);
const spelling = { dateOrder: z.enum(DATE_ORDERS).optional(), decimalMark: z.enum(DECIMAL_MARKS).optional() };
const habits = { ...spelling, fillDown: flag, addUp: flag, numberRows: flag, skipClosed: flag };
const column = { field: z.string().nullable(), unit: z.enum(UNIT_NAMES).optional(), joined: flag };

const sheet = z.object({
  ...habits,
  table: table.nullable().optional(),
  headerRow: z.int().min(0).optional(),
  columns: z.record(position, z.object(column)).optional(),
  afresh: flag,
  cells: z.record(z.string().regex(/^\d+:\d{1,5}$/), z.string()).optional(),
  skippedRows: z.array(z.int()).optional(),
});

export const choicesSchema: z.ZodType<ImportChoices> = z.object({
  ...spelling,
  encoding: z.enum(Object.keys(ENCODINGS) as Encoding[]).optional(),
  without: z.array(z.enum(DISPENSABLE)).optional(),
  mode,
  modes: z.partialRecord(table, z.enum(IMPORT_MODES)).optional(),
  sheets: z.record(position, sheet).optional(),
});

export const mappingsSchema: z.ZodType<Mapping[]> = z.array(
  z.object({
    ...habits,
    name: z.string(),
    table: table.nullable(),
    mode,
    columns: z.array(z.object({ ...column, heading: z.string() })),
  }),
);
