// The main process's side of `window.drumline`.
import {
  app,
  dialog,
  ipcMain,
  type BrowserWindow,
  type IpcMainEvent,
  type IpcMainInvokeEvent,
  type OpenDialogOptions,
} from 'electron';
import { connectWindow } from '../service/connect-window';
import type { RunningService } from '../service/create-service';
import type { MenuCommand } from '../service/shell-api';
import { APP_URL } from './app-scheme';
import { CHANNELS } from './channels';

export interface Bridge {
  command(command: MenuCommand): void;
  openPaths(paths: string[]): void;
}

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

const LETTER_COUNTRIES = ['US', 'CA', 'MX', 'PH', 'CL', 'CO'];

export function createBridge(window: BrowserWindow, running: RunningService): Bridge {
  const { webContents } = window;
  let isListening = false;
  let waitingPaths: string[] | undefined;

  function send(channel: string, value: unknown): void {
    if (!window.isDestroyed()) webContents.send(channel, value);
  }

  function isFromApp({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean {
    return sender === webContents && senderFrame?.parent === null && senderFrame.url.startsWith(APP_URL);
  }

  function receive(channel: string, listener: (message: unknown) => void): void {
    ipcMain.on(channel, (event, message) => isFromApp(event) && listener(message));
  }

  const disconnect = connectWindow(running, {
    post: (message) => send(CHANNELS.rpc, message),
    onMessage: (listener) => receive(CHANNELS.rpc, listener),
  });
  window.on('closed', disconnect);

  ipcMain.handle(CHANNELS.choosePaths, async (event, kind: unknown) => {
    if (!isFromApp(event)) return [];
    const { canceled, filePaths } = await dialog.showOpenDialog(
      window,
      kind === 'folder' ? FOLDER_DIALOG : FILES_DIALOG,
    );
    return canceled ? [] : filePaths;
  });

  ipcMain.handle(CHANNELS.printToPdf, async (event) => {
    if (!isFromApp(event)) return '';
    const pageSize = LETTER_COUNTRIES.includes(app.getLocaleCountryCode()) ? 'Letter' : 'A4';
    return Buffer.from(await webContents.printToPDF({ pageSize })).toString('base64');
  });

  receive(CHANNELS.listening, () => {
    isListening = true;
    if (waitingPaths) send(CHANNELS.openPaths, waitingPaths);
    waitingPaths = undefined;
  });

  return {
    command: (command) => send(CHANNELS.command, command),
    openPaths(paths) {
      if (isListening) send(CHANNELS.openPaths, paths);
      else waitingPaths = paths;
    },
  };
}
