import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { cellKey, type ColumnChoice, type ImportChoices, type SheetChoices } from '../../src-core/import/choices';
import type { DraftSheet, Finding } from '../../src-core/import/draft';
import type { ImportRequest } from '../../src-main/service/api';
import { counted } from '../format';
import { useAppStore } from './app';
import { useFilesStore } from './files';

/** A number is a sheet's id. */
export type ImportPage = 'problems' | 'warnings' | 'changes' | number;

/** The choices that are being made about an import. */
export const useImportStore = defineStore('import', () => {
  const [app, files] = [useAppStore(), useFilesStore()];
  const page = ref<ImportPage>('changes');
  const name = ref('');
  /** The latest, which the service may not have answered yet. */
  const request = shallowRef<ImportRequest>({ into: 'new', name: '', choices: {} });
  const pending = ref(0);
  const choices = computed(() => request.value.choices);

  watch(
    () => app.importing,
    (now, before) => {
      if (!now || pending.value > 0) return;
      request.value = { into: now.into, name: now.name, choices: now.choices };
      if (before) return;
      name.value = now.name;
      page.value = now.draft.problemCount
        ? 'problems'
        : now.into === 'new' && now.draft.warnings.length
          ? 'warnings'
          : 'changes';
    },
    { immediate: true, flush: 'sync' },
  );

  async function send(change: Partial<ImportRequest>): Promise<void> {
    const next = (request.value = { ...request.value, name: name.value, ...change });
    pending.value++;
    await app.ask('The files could not be read that way', (service) => service.chooseImport(next));
    pending.value--;
  }

  const choose = (change: Partial<ImportChoices>): Promise<void> => send({ choices: { ...choices.value, ...change } });
  const choicesOf = (id: number): SheetChoices => choices.value.sheets?.[id] ?? {};
  const chooseFor = (id: number, change: SheetChoices): Promise<void> =>
    choose({ sheets: { ...choices.value.sheets, [id]: { ...choicesOf(id), ...change } } });

  /** A column that had the field gives it up. */
  function mapColumn(sheet: DraftSheet, position: number, choice: ColumnChoice): Promise<void> {
    const rivals = sheet.columns.filter(
      ({ field, joined }) => choice.field && !choice.joined && field === choice.field && !joined,
    );
    const freed = Object.fromEntries(rivals.map((rival) => [rival.position, { field: null }]));
    return chooseFor(sheet.id, { columns: { ...choicesOf(sheet.id).columns, ...freed, [position]: choice } });
  }

  /** They are all of one sheet. */
  function fixCells(findings: Finding[], text: string): Promise<void> {
    const id = findings[0].sheetId!;
    const typed = findings.map(({ row, position }) => [cellKey(row!, position!), text]);
    return chooseFor(id, { cells: { ...choicesOf(id).cells, ...Object.fromEntries(typed) } });
  }

  const skipRow = ({ sheetId, row }: Finding): Promise<void> =>
    chooseFor(sheetId!, { skippedRows: [...new Set(choicesOf(sheetId!).skippedRows).add(row!)] });

  function isFixed({ sheetId = -1, row = 0, position = -1 }: Finding): boolean {
    const { cells = {}, skippedRows = [] } = choicesOf(sheetId);
    return cellKey(row, position) in cells || skippedRows.includes(row);
  }

  function takeBack({ sheetId, row, position }: Finding): Promise<void> {
    const { cells = {}, skippedRows = [] } = choicesOf(sheetId!);
    return chooseFor(sheetId!, {
      cells: Object.fromEntries(Object.entries(cells).filter(([key]) => key !== cellKey(row!, position!))),
      skippedRows: skippedRows.filter((each) => each !== row),
    });
  }

  async function updateNamesake(path: string): Promise<void> {
    const opened = await files.during(
      'Opening the plant',
      app.ask('The plant could not be opened', (service) => service.openPaths([path])),
    );
    if (opened === null) await send({ into: 'open' });
  }

  async function apply(): Promise<void> {
    const { into } = request.value;
    const asked = app.ask('Nothing was imported', (service) => service.applyImport(name.value.trim() || 'Plant'));
    const done = (['added', 'changed', 'removed'] as const).flatMap((kind) => {
      const count = app.importing!.draft.tables.reduce((sum, { counts }) => sum + counts[kind], 0);
      return count > 0 ? `${counted(count, 'row')} ${kind}` : [];
    });
    if ((await files.during('Saving the plant', asked)) !== null || into === 'new') return;
    app.notice =
      done.length > 0
        ? { text: `Imported: ${done.join(', ')}.`, offersUndo: true }
        : { text: 'The plant already held all of that.' };
  }

  return {
    ...{ page, name, request, choices, pending },
    ...{ choose, choicesOf, chooseFor, mapColumn, fixCells, skipRow, isFixed, takeBack, updateNamesake, apply },
    setTarget: (into: ImportRequest['into']) => send({ into }),
    cancel: () => app.ask('The import could not be cancelled', (service) => service.cancelImport()),
  };
});
