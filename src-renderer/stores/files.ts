import { defineStore } from 'pinia';
import { ref } from 'vue';
import type { Outcome, Service } from '../../src-main/service/api';
import { chooseFiles, download, droppedFiles, readContent } from '../service/browser-files';
import { desktop } from '../service/desktop';
import { useAppStore } from './app';

/** Opening, closing and exporting plants. */
export const useFilesStore = defineStore('files', () => {
  const app = useAppStore();
  /** What the window is waiting for. */
  const busy = ref<string | null>(null);

  async function during<Value>(activity: string, work: Promise<Value>): Promise<Value> {
    busy.value = activity;
    return work.finally(() => (busy.value = null));
  }

  async function open(request: (service: Service) => Promise<Outcome>): Promise<void> {
    app.report = null;
    const advice = 'Nothing was imported. Fix these in the file and open it again.';
    await during('Opening the plant…', app.ask('The plant could not be opened', request, advice));
  }

  async function openPaths(paths: string[]): Promise<void> {
    if (paths.length > 0) await open((service) => service.openPaths(paths));
  }

  const openFiles = (files: File[] | Promise<File[]>): Promise<void> =>
    open(async (service) => service.openFiles(await Promise.all((await files).map(readContent))));

  async function choose(kind: 'files' | 'folder'): Promise<void> {
    if (desktop) return openPaths(await desktop.choosePaths(kind));
    const files = await chooseFiles(kind);
    if (files) await openFiles(files);
  }

  function openDropped(transfer: DataTransfer): Promise<void> {
    const shell = desktop;
    return shell ? openPaths([...transfer.files].map((file) => shell.pathOf(file))) : openFiles(droppedFiles(transfer));
  }

  async function exportPlant(): Promise<void> {
    const file = await during(
      'Writing the workbook…',
      app.ask('The plant could not be exported', (service) => service.exportPlant()),
    );
    if (file) download(file);
  }

  return {
    busy,
    choose,
    openPaths,
    openDropped,
    exportPlant,
    openSample: (id: string) => open((service) => service.openSample(id)),
    close: () => app.ask('The plant could not be closed', (service) => service.closePlant()),
    saveTemplate: () =>
      app.ask('The template could not be made', async (service) => download(await service.template())),
  };
});
