import { defineStore } from 'pinia';
import type { CodeKind } from '../../src-core/editing/codes';
import type { Line } from '../../src-core/editing/lines';
import { removal, withoutRows, type Affected } from '../../src-core/editing/removal';
import type { PlantTables, TableName } from '../../src-core/plant/tables';
import { validateChange } from '../../src-core/plant/validate';
import { counted } from '../format';
import { useAppStore } from '../stores/app';
import { useEditStore } from '../stores/edit';
import { perPlant } from '../stores/per-plant';
import { useLinesStore } from './lines-store';
import { useTypingStore } from './typing-store';
import { rowName, WORDS } from './wording';

export interface Code {
  kind: CodeKind;
  code: string;
}

/** A deletion that waits for the planner's word, since it reaches other rows. */
export interface Deletion {
  label: string;
  affected: Affected[];
  withAll(): void;
  /** Left out if the plant would not be valid with the other rows as they are. */
  alone?(): void;
}

/** Deleting rows, and the dialogs that are about a code. */
export const useCodesStore = defineStore('codes', () => {
  const [app, edit, held, typing] = [useAppStore(), useEditStore(), useLinesStore(), useTypingStore()];
  const renaming = perPlant<Code | null>(null);
  const tracing = perPlant<Code | null>(null);
  const deleting = perPlant<Deletion | null>(null);

  async function deleteLines(table: TableName, lines: Line[]): Promise<void> {
    await edit.idle();
    const [saved, unsaved] = [lines.filter((line) => line.row), lines.filter((line) => !line.row)];
    if (saved.length === 0) return held.discard(table, unsaved);
    const { noun } = WORDS[table];
    const label = `Delete ${saved.length > 1 ? counted(saved.length, noun) : `${noun} ${rowName(table, saved[0].row!)}`}`;
    // Rows may come and go while the planner thinks it over.
    const indexes = (): Set<number> => (held.linesOf(table), new Set(saved.map((line) => line.index)));
    const whole = (tables: PlantTables): PlantTables => removal(tables, table, indexes()).tables;
    const bare = (tables: PlantTables): PlantTables => withoutRows(tables, table, indexes());
    const by = (rewrite: typeof whole) => (): void => {
      deleting.value = null;
      held.discard(table, unsaved);
      void typing.change(label, rewrite);
    };

    const { affected } = removal(held.tables, table, indexes());
    if (affected.length === 0) return by(whole)();
    const mayGoAlone =
      table === 'items' && validateChange(held.tables, bare(held.tables), app.plant!.today).length === 0;
    deleting.value = { label, affected, withAll: by(whole), alone: mayGoAlone ? by(bare) : undefined };
  }

  return { renaming, tracing, deleting, deleteLines };
});
