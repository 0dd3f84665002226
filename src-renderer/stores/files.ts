import { promiseTimeout } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { refuseIfTooLarge } from '../../src-core/plant/limits';
import type { InputError } from '../../src-core/plant/problems';
import type { ExportFormat, Grid } from '../../src-core/reports/grid';
import type { FileContent, Outcome, Service, Sources } from '../../src-main/service/api';
import { chooseFiles, download, droppedFiles, readContent } from '../service/browser-files';
import { desktop } from '../service/desktop';
import { useAppStore } from './app';
import { useNavigationStore, type ScreenId } from './navigation';

const FRAME_MILLISECONDS = 20;

type Request<Value = null> = (service: Service) => Promise<Outcome<Value>>;
type Cancel = () => unknown;
type Chosen = { paths: string[] } | { files: File[] | Promise<File[]> };

/** Opening, importing into, closing and exporting plants. */
export const useFilesStore = defineStore('files', () => {
  const app = useAppStore();
  /** What the window is waiting for. */
  const busy = ref<string | null>(null);
  const canceller = shallowRef<Cancel | null>(null);
  /** A new plant is waiting for its name. */
  const isNaming = ref(false);

  async function during<Value>(activity: string, work: Promise<Value>, onCancel?: Cancel): Promise<Value> {
    [busy.value, canceller.value] = [activity, onCancel ?? null];
    return work.finally(() => (busy.value = null));
  }

  const cancelReading = () => app.ask('The import could not be cancelled', (service) => service.cancelImport());
  /** Null if the wait cannot be cancelled. Until the service tells how far it has read, it has no reading to cancel. */
  const cancel = computed(() =>
    canceller.value === cancelReading && typeof app.work?.share !== 'number' ? null : canceller.value,
  );

  async function send(chosen: Chosen, request: (sources: Sources) => Promise<Outcome>): Promise<Outcome> {
    if ('paths' in chosen) return request(chosen);
    const files = await chosen.files;
    try {
      refuseIfTooLarge(files);
    } catch (error) {
      return { ok: false, problems: (error as InputError).problems };
    }
    const contents = await Promise.all(files.map(readContent));
    // Reading and sending each take a while, so the window gets to draw between them.
    await promiseTimeout(FRAME_MILLISECONDS);
    return request({ files: contents });
  }

  async function opening(request: Request, onCancel?: Cancel): Promise<void> {
    app.report = null;
    const asked = app.ask('The plant could not be opened', request, { offersBackups: true });
    await during('Opening the plant', asked, onCancel);
  }

  const open = (chosen: Chosen): Promise<void> =>
    opening((service) => send(chosen, (sources) => service.open(sources)), cancelReading);

  async function openSample(id: string, screen?: ScreenId): Promise<void> {
    await opening((service) => service.openSample(id));
    if (screen && app.plant) useNavigationStore().screen = screen;
  }

  async function newPlant(name: string): Promise<void> {
    isNaming.value = false;
    const asked = app.ask('The plant could not be created', (service) => service.newPlant(name));
    if ((await during('Creating the plant', asked)) === null) useNavigationStore().editRow('machines');
  }

  async function ask(kind: 'files' | 'folder'): Promise<Chosen | undefined> {
    if (!desktop) return chooseFiles(kind).then((files) => (files ? { files } : undefined));
    return desktop.choosePaths(kind).then((paths) => (paths.length > 0 ? { paths } : undefined));
  }

  async function choose(kind: 'files' | 'folder'): Promise<void> {
    const chosen = await ask(kind);
    if (chosen) await open(chosen);
  }

  async function chooseImport(): Promise<void> {
    const chosen = await ask('files');
    if (!chosen) return;
    const request: Request = (service) => send(chosen, (sources) => service.beginImport(sources));
    await during('Reading the files', app.ask('The files could not be read', request), cancelReading);
  }

  function openDropped(transfer: DataTransfer): Promise<void> {
    const shell = desktop;
    return open(
      shell ? { paths: [...transfer.files].map((file) => shell.pathOf(file)) } : { files: droppedFiles(transfer) },
    );
  }

  async function save(request: Request<FileContent>): Promise<void> {
    // Writing changes nothing, so to cancel it is to stop waiting for the file.
    const { promise: cancelled, resolve: giveUp } = Promise.withResolvers<void>();
    const written = Promise.race([app.ask('Nothing could be exported', request), cancelled]);
    const file = await during('Writing the file', written, giveUp);
    if (file) download(file);
  }

  return {
    busy,
    cancel,
    isNaming,
    newPlant,
    during,
    choose,
    chooseImport,
    openDropped,
    openPaths: (paths: string[]) => open({ paths }),
    openSample,
    setEditing: (isEditing: boolean) => opening((service) => service.setEditing(isEditing)),
    workOnCopy: () => opening((service) => service.workOnCopy()),
    close: () => app.ask('The plant could not be closed', (service) => service.closePlant()),
    exportPlant: (format: ExportFormat) => save((service) => service.exportPlant(format)),
    exportSchedule: (format: ExportFormat) => save((service) => service.exportSchedule(format)),
    exportGrid(grid: Grid, format: ExportFormat, title: string = grid.name) {
      const whatIf = app.whatIfs.filter(({ id }) => id === app.entered).map(({ name }) => `(what if ${name})`);
      const name = [app.importing ? 'Import' : app.plant?.name, ...whatIf, title.toLowerCase()].join(' ');
      return save((service) => service.exportGrid(name, grid, format));
    },
    exportGrids: (grids: Grid[], title: string) =>
      save((service) => service.exportGrids(`${app.plant?.name} ${title}`, grids)),
    saveTemplate: () => save(async (service) => ({ ok: true, value: await service.template() })),
  };
});
