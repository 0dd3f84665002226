import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import type { BackedUpPlant, Outcome, Service } from '../../src-main/service/api';
import { useAppStore } from './app';
import { useFilesStore } from './files';

/** Going back: by undoing, or to a backup. */
export const useHistoryStore = defineStore('history', () => {
  const [app, files] = [useAppStore(), useFilesStore()];
  /** Null while the list of backups is not shown. */
  const backups = shallowRef<BackedUpPlant[] | null>(null);
  /** The path of the plant whose backups are shown. */
  const shown = ref('');

  async function travel(direction: 'undo' | 'redo'): Promise<void> {
    const label = app.history[direction];
    if (!label || app.readOnly || app.importing) return;
    const done = await app.ask(`“${label}” could not be ${direction}ne`, (service) => service[direction]());
    // A search that this has stopped may have added a step of its own.
    const text = direction === 'undo' ? `Undone: ${app.history.redo}` : `Redone: ${app.history.undo}`;
    if (done === null) app.notice = { text };
  }

  async function showBackups(plant: string | undefined = app.plant?.path): Promise<void> {
    const all = await app.ask('The backups could not be listed', (service) => service.backups());
    if (!all) return;
    [app.report, backups.value] = [null, all];
    shown.value = (all.find(({ path }) => path === plant) ?? all[0])?.path ?? '';
  }

  async function restoring(request: (service: Service) => Promise<Outcome>, text: string): Promise<void> {
    backups.value = null;
    const done = await files.during('Restoring the backup', app.ask('The backup could not be restored', request));
    if (done === null) app.notice = { text };
  }

  return {
    backups,
    shown,
    travel,
    showBackups,
    restore: (path: string) =>
      restoring((service) => service.restoreBackup(path), 'Restored. The plant as it was is now its latest backup.'),
    openCopy: (path: string) =>
      restoring((service) => service.openBackupAsCopy(path), 'The backup is open as a plant of its own.'),
  };
});
