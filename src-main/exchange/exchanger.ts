// The slow work on files, behind calls that can cross to another thread. It holds the sheets of one import, so that
// a changed choice does not read the files again.
import type { ImportChoices, Mapping } from '../../src-core/import/choices';
import type { ImportDraft } from '../../src-core/import/draft';
import { buildPlant } from '../../src-core/plant/build-plant';
import type { PlantTables } from '../../src-core/plant/tables';
import type { ExportFormat, Grid } from '../../src-core/reports/grid';
import { scheduleGrids } from '../../src-core/reports/plan-grids';
import { tableGrids } from '../../src-core/reports/table-grids';
import type { Schedule } from '../../src-core/schedule/schedule';
import { draftOf } from './draft-of';
import { examine, type Examination, type ImportContext } from './examine';
import { mappingsFrom } from './recognition/mappings';
import { plantOf, type ReadPlant } from './read-plant';
import { readSheets } from './formats/read-sheets';
import type { Sheet } from './sheet';
import type { SourceFile } from './sources';
import { templateGrids } from './writing/table-help';
import { gridsToFile } from './writing/write-grids';

export type Exported =
  | { kind: 'template' }
  | { kind: 'plant'; tables: PlantTables }
  | { kind: 'schedule'; tables: PlantTables; today: string; schedule: Schedule }
  | { kind: 'grid'; grid: Grid }
  | { kind: 'grids'; grids: Grid[] };

export interface Exchanger {
  setSources(sources: SourceFile[]): Promise<void>;
  setTarget(target: Omit<ImportContext, 'choices'>): Promise<void>;
  examine(choices: ImportChoices): Promise<ImportDraft>;
  /** Of the last examination: only the tables that the files hold. Throws if it found problems. */
  result(): Promise<{ tables: Partial<PlantTables>; warnings: ReadPlant['warnings']; mappings: Mapping[] }>;
  write(name: string, exported: Exported, format: ExportFormat): Promise<SourceFile>;
}

export type OnProgress = (share: number) => void;

/** An exchanger as a host provides it. Once ended, its unanswered calls fail. */
export interface RunningExchanger {
  calls: Exchanger;
  end(): void;
}

/** Of the time of an import, the part that goes to reading its files. */
const READING = 0.7;

function gridsOf(exported: Exported, format: ExportFormat): Grid[] {
  if (exported.kind === 'template') return templateGrids();
  if (exported.kind === 'plant') return tableGrids(exported.tables);
  if (exported.kind === 'grid') return [exported.grid];
  if (exported.kind === 'grids') return exported.grids;
  const grids = scheduleGrids(buildPlant(exported.tables, exported.today), exported.schedule);
  return format === 'csv' ? grids.slice(0, 1) : grids;
}

export function createExchanger(onProgress: OnProgress): Exchanger {
  let sources: SourceFile[] = [];
  let read: { sheets: Sheet[]; encoding: ImportChoices['encoding'] } | undefined;
  let target: Omit<ImportContext, 'choices'>;
  let examination: Examination;
  return {
    setSources: async (files) => void ([sources, read] = [files, undefined]),
    setTarget: async (chosen) => void (target = chosen),
    async examine(choices) {
      const { encoding } = choices;
      if (!read || read.encoding !== encoding)
        read = {
          encoding,
          sheets: await readSheets(sources, { encoding, onProgress: (share) => onProgress(share * READING) }),
        };
      onProgress(READING);
      examination = examine(read.sheets, { ...target, choices });
      onProgress(1);
      return draftOf(examination, target.base);
    },
    async result() {
      const { tables, warnings } = plantOf(examination);
      const held = [...examination.imported.keys()].map((table) => [table, tables[table]]);
      const lessons = examination.interpreted.map((each) => {
        const mode = (each.layout && examination.imported.get(each.layout.table)?.chosenMode) || undefined;
        return { ...each, choices: { ...each.choices, mode } };
      });
      return { tables: Object.fromEntries(held), warnings, mappings: mappingsFrom(lessons) };
    },
    write: (name, exported, format) => gridsToFile(name, gridsOf(exported, format), format, onProgress),
  };
}
