// Whole copies of plants, in a folder of their own: beside a plant they would be lost with it, and mailed with it.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { renamePatiently } from '../exchange/patient-rename';
import { columnsInFile } from './declared-tables';
import type { Backup } from './records';
import { connect, type Database } from './sqlite';

const LATEST_KEPT = 10;
/** Besides those, the last of each of this many days that have any. */
const DAYS_KEPT = 14;

/** Holds the path of the plant. */
const SOURCE = 'source.txt';
const DRAFT = 'draft.tmp';
/** Numbered, since clocks get put back. */
const NAME = /^(\d{6,}) (\d{4}-\d\d-\d\d) (\d\d)\.(\d\d)\.(\d\d) (.+)\.plant$/;

export type BackupReason =
  'Opened' | 'Closed' | 'Hourly' | 'File gone' | 'Before import' | 'Before restore' | 'Before upgrade';

export interface PlantBackups {
  /** Where the plant was. */
  plant: string;
  /** The latest first. */
  backups: Backup[];
}

function backupsIn(folder: string): (Backup & { number: number })[] {
  const backups = readdirSync(folder).flatMap((name) => {
    const [, number, day, hours, minutes, seconds, reason] = NAME.exec(name) ?? [];
    const path = join(folder, name);
    return number
      ? {
          number: Number(number),
          path,
          at: `${day}T${hours}:${minutes}:${seconds}`,
          reason,
          bytes: statSync(path).size,
        }
      : [];
  });
  return backups.sort((a, b) => b.number - a.number);
}

/** What tells one backup from another. */
function summaryOf(path: string): Pick<Backup, 'orders' | 'lastChange'> {
  let db: Database | undefined;
  try {
    db = connect(path, { readonly: true });
    const valueOf = <Value>(sql: string): Value | undefined => db!.prepare<[], Value>(sql).pluck().get();
    const orders = valueOf<number>('SELECT count(*) FROM orders');
    const hasHistory = columnsInFile(db, 'history').length > 0;
    return {
      orders,
      lastChange: hasHistory ? valueOf('SELECT label FROM history WHERE undone = 0 ORDER BY id DESC') : undefined,
    };
  } catch {
    return {};
  } finally {
    db?.close();
  }
}

function rotate(backups: Backup[]): void {
  const lastOfDays = [...Map.groupBy(backups, ({ at }) => at.slice(0, 10)).values()].map(([last]) => last);
  const kept = new Set([...backups.slice(0, LATEST_KEPT), ...lastOfDays.slice(0, DAYS_KEPT)]);
  for (const backup of backups) if (!kept.has(backup)) rmSync(backup.path, { force: true });
}

export class Backups {
  constructor(private readonly root: string) {}

  /** Nothing is written if the latest backup is the same. */
  keep(plant: string, bytes: Buffer, reason: BackupReason, at: string): void {
    const digest = createHash('sha256').update(plant).digest('hex').slice(0, 8);
    const folder = join(this.root, `${[...basename(plant).replace(/\.plant$/i, '')].slice(0, 40).join('')} ${digest}`);
    mkdirSync(folder, { recursive: true });
    const latest = backupsIn(folder).at(0);
    if (latest?.bytes === bytes.length && readFileSync(latest.path).equals(bytes)) return;

    const number = String((latest?.number ?? 0) + 1).padStart(6, '0');
    const write = (name: string, content: Buffer | string): void => {
      writeFileSync(join(folder, DRAFT), content, { flush: true });
      renamePatiently(join(folder, DRAFT), join(folder, name));
    };
    try {
      if (!existsSync(join(folder, SOURCE))) write(SOURCE, plant);
      write(`${number} ${at.replace('T', ' ').replaceAll(':', '.')} ${reason}.plant`, bytes);
    } finally {
      rmSync(join(folder, DRAFT), { force: true });
    }
    rotate(backupsIn(folder));
  }

  /** The plant with the latest backup first. */
  list(): PlantBackups[] {
    const folders = existsSync(this.root) ? readdirSync(this.root).map((name) => join(this.root, name)) : [];
    return folders
      .filter((folder) => existsSync(join(folder, SOURCE)))
      .map((folder) => ({
        plant: readFileSync(join(folder, SOURCE), 'utf8'),
        backups: backupsIn(folder).map((backup) => ({ ...backup, ...summaryOf(backup.path) })),
      }))
      .filter(({ backups }) => backups.length > 0)
      .sort((a, b) => b.backups[0].at.localeCompare(a.backups[0].at));
  }
}
