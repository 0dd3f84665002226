// The `preferences` table. A value that has been spoilt counts as missing.
import { z } from 'zod';
import type { Mapping } from '../../src-core/import/choices';
import { mappingsSchema } from '../../src-core/import/choices-schema';
import type { SolveSettings } from '../../src-core/schedule/settings';
import { settingsSchema } from '../../src-core/schedule/settings-schema';
import { EFFORTS, type Effort } from '../../src-core/what-if/effort';
import type { Database } from './sqlite';
import { parsedAs } from './stored-json';

export interface Preferences {
  solve: SolveSettings;
  mappings: Mapping[];
  effort: Effort;
}

const SCHEMAS: { [Name in keyof Preferences]: z.ZodType<Preferences[Name]> } = {
  solve: settingsSchema,
  mappings: mappingsSchema,
  effort: z.literal(EFFORTS),
};

export function selectPreference<Name extends keyof Preferences>(
  db: Database,
  name: Name,
): Preferences[Name] | undefined {
  const json = db.prepare<[string], string>('SELECT value FROM preferences WHERE name = ?').pluck().get(name);
  return parsedAs(SCHEMAS[name], json ?? '');
}

export function writePreference<Name extends keyof Preferences>(
  db: Database,
  name: Name,
  value: Preferences[Name],
): void {
  db.prepare(
    `INSERT INTO preferences (name, value) VALUES (?, ?)
     ON CONFLICT (name) DO UPDATE SET value = excluded.value WHERE value <> excluded.value`,
  ).run(name, JSON.stringify(value));
}
