// The main process's side of `window.drumline`.
import { app, ipcMain, type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import { connectWindow } from '../service/connect-window';
import type { RunningService } from '../service/create-service';
import type { MenuCommand } from '../service/shell-api';
import { APP_URL } from './app-scheme';
import { CHANNELS } from './channels';
import { choosePaths } from './dialogs';

export interface Bridge {
  command(command: MenuCommand): void;
  openPaths(paths: string[]): void;
}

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

  ipcMain.handle(CHANNELS.choosePaths, (event, kind: unknown) => (isFromApp(event) ? choosePaths(window, kind) : []));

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
