import { isDeepStrictEqual } from 'node:util';
import { planStart } from '../../src-core/plant/build-plant';
import { compareTables, type TableChanges } from '../../src-core/plant/compare-tables';
import { shortList } from '../../src-core/plant/problem-list';
import { InputError } from '../../src-core/plant/problems';
import { emptyTables, TABLE_NAMES, type PlantTables } from '../../src-core/plant/tables';
import { localDay } from '../../src-core/plant/time';
import { validateTables } from '../../src-core/plant/validate';
import type { Schedule } from '../../src-core/schedule/schedule';
import { DEFAULT_SETTINGS, type SolveSettings } from '../../src-core/schedule/settings';
import { createDatabase } from './create-database';
import { positionsIn, selectTables, writeTable } from './declared-tables';
import { fingerprintOf } from './fingerprint';
import { mayWrite, openDatabase } from './open-database';
import { explained, type Database } from './sqlite';
import { storedSchedule, storedSettings } from './stored-json';

export type PlanSlot = 'current' | 'published';

export interface Plan {
  schedule: Schedule;
  /** The `today` that it was planned with. */
  today: string;
  /** When it was saved, as `2027-01-04T08:00:00`. */
  at: string;
}

export interface SavedPlan extends Plan {
  /** It was made from the tables that the file holds now, and for their plan start. */
  current: boolean;
}

type PlanRow = Record<'fingerprint' | 'today' | 'at' | 'schedule', string>;

/** What the file's tables were at some moment. SQLite changes `dataVersion` when another connection writes. */
interface Snapshot {
  dataVersion: unknown;
  fingerprint: string;
  settings: PlantTables['settings'];
}

/** A `.plant` file. Whatever goes wrong with the file itself is thrown as an InputError. */
export class PlantFile {
  readonly path: string;
  /** By request, or because the file or its folder may not be written. */
  readonly readonly: boolean;
  private readonly db: Database;
  /** The tables as they were last handed out or replaced: those that a plan is made from. */
  private seen?: Snapshot;

  private constructor(path: string, readonly: boolean) {
    this.path = path;
    this.readonly = readonly;
    this.db = this.guarded(() => openDatabase(path, readonly));
  }

  /** For tables that have passed validation. */
  static create(path: string, tables: PlantTables): PlantFile {
    try {
      createDatabase(path, tables);
    } catch (error) {
      throw explained(error, path);
    }
    return PlantFile.open(path);
  }

  static open(path: string, { readonly = false }: { readonly?: boolean } = {}): PlantFile {
    return new PlantFile(path, readonly || !mayWrite(path));
  }

  /** Validated, since any SQLite tool can edit them. A problem's row is the `position` of its SQL row. */
  readTables(today: string = localDay()): PlantTables {
    return this.reading(() => {
      const tables = selectTables(this.db);
      if (validateTables(tables, today).length > 0) throw this.refusal(tables, today);
      this.seen = this.snapshot(tables);
      return tables;
    });
  }

  /** For tables that have passed validation. */
  replaceTables(tables: PlantTables): TableChanges {
    const [changes, snapshot] = this.writing(() => {
      const before = selectTables(this.db);
      for (const table of TABLE_NAMES) {
        if (!isDeepStrictEqual(before[table], tables[table])) writeTable(this.db, tables, table);
      }
      return [compareTables(before, tables), this.snapshot(tables)] as const;
    });
    this.seen = snapshot;
    return changes;
  }

  /** If another program has changed the tables since they were read here, the plan is saved as no longer current. */
  savePlan(slot: PlanSlot, { schedule, today, at }: Plan): void {
    this.writing(() => {
      this.seen ??= this.snapshot(selectTables(this.db));
      this.db
        .prepare('INSERT OR REPLACE INTO plans (slot, fingerprint, today, at, schedule) VALUES (?, ?, ?, ?, ?)')
        .run(slot, this.seen.fingerprint, today, at, JSON.stringify(schedule));
    });
  }

  /** `today` is the plan start of a plant that sets none. */
  readPlan(slot: PlanSlot, today: string = localDay()): SavedPlan | null {
    return this.reading(() => {
      const row = this.db.prepare<[string], PlanRow>('SELECT * FROM plans WHERE slot = ?').get(slot);
      const schedule = row && storedSchedule(row.schedule);
      if (!schedule) return null;
      const { fingerprint, settings } =
        this.seen && this.seen.dataVersion === this.dataVersion() ? this.seen : this.snapshot(selectTables(this.db));
      const current =
        row.fingerprint === fingerprint && schedule.origin === planStart({ ...emptyTables(), settings }, today);
      return { schedule, today: row.today, at: row.at, current };
    });
  }

  saveSettings(settings: SolveSettings): void {
    const sql = `INSERT OR REPLACE INTO preferences (name, value) VALUES ('solve', ?)`;
    this.writing(() => this.db.prepare(sql).run(JSON.stringify(settings)));
  }

  /** The defaults, until some are saved. */
  readSettings(): SolveSettings {
    const sql = `SELECT value FROM preferences WHERE name = 'solve'`;
    const json = this.reading(() => this.db.prepare<[], string>(sql).pluck().get());
    return storedSettings(json ?? '') ?? DEFAULT_SETTINGS;
  }

  close(): void {
    this.db.close();
  }

  private refusal(tables: PlantTables, today: string): InputError {
    const positions = new Map<string, number[]>(TABLE_NAMES.map((table) => [table, positionsIn(this.db, table)]));
    const rowNumber = (table: string, index: number): number => positions.get(table)![index];
    const problems = validateTables(tables, today, rowNumber).map(({ table, index, ...rest }) => {
      return {
        ...rest,
        table,
        index,
        file: this.path,
        row: table && index !== undefined ? rowNumber(table, index) : undefined,
      };
    });
    return new InputError(shortList(problems));
  }

  private dataVersion(): unknown {
    return this.db.pragma('data_version', { simple: true });
  }

  private snapshot(tables: PlantTables): Snapshot {
    return {
      dataVersion: this.dataVersion(),
      fingerprint: fingerprintOf(tables),
      settings: structuredClone(tables.settings),
    };
  }

  private reading<Value>(read: () => Value): Value {
    return this.guarded(() => this.db.transaction(read).deferred());
  }

  private writing<Value>(write: () => Value): Value {
    return this.guarded(() => this.db.transaction(write).immediate());
  }

  private guarded<Value>(use: () => Value): Value {
    try {
      return use();
    } catch (error) {
      throw explained(error, this.path);
    }
  }
}
