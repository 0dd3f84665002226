// The system's dialogs for opening and saving files.
import { dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow, type OpenDialogOptions } from 'electron';

const FOLDER_DIALOG: OpenDialogOptions = { title: 'Open a folder of CSV files', properties: ['openDirectory'] };
const FILES_DIALOG: OpenDialogOptions = {
  title: 'Choose a plant or its files',
  properties: ['openFile', 'multiSelections'],
  filters: [
    {
      name: 'Plants, workbooks and CSV files',
      extensions: ['plant', 'xlsx', 'xlsm', 'xlsb', 'xls', 'ods', 'csv', 'tsv', 'txt', 'zip'],
    },
    { name: 'All files', extensions: ['*'] },
  ],
};

/** Left to itself, Electron starts every dialog in Downloads. */
let lastFolder: string | undefined;
const startFolder = (): string => lastFolder ?? app.getPath('documents');

export async function choosePaths(window: BrowserWindow, kind: unknown): Promise<string[]> {
  const options = { ...(kind === 'folder' ? FOLDER_DIALOG : FILES_DIALOG), defaultPath: startFolder() };
  const { canceled, filePaths } = await dialog.showOpenDialog(window, options);
  if (canceled) return [];
  lastFolder = dirname(filePaths[0]);
  return filePaths;
}

/** Electron asks where to save a download that is given no path. */
export function askWhereToSave({ webContents }: BrowserWindow): void {
  webContents.session.on('will-download', (_event, item) => {
    const name = item.getFilename();
    const extension = extname(name).slice(1);
    item.setSaveDialogOptions({
      defaultPath: join(startFolder(), name),
      filters: [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }],
    });
    item.once('done', (_done, state) => {
      const path = item.getSavePath();
      if (state === 'completed') lastFolder = dirname(path);
      if (state !== 'interrupted') return;
      dialog.showErrorBox(
        `${path || name} was not saved`,
        'Close it if it is open in another program, or choose another folder.',
      );
    });
  });
}
