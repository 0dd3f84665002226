import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopShell } from '../service/shell-api';
import { CHANNELS } from './channels';

// A listener never sees the IPC event, which would hand `ipcRenderer` to the page.
function listen<Value>(channel: string, listener: (value: Value) => void): void {
  ipcRenderer.on(channel, (_event, value: Value) => listener(value));
}

const shell: DesktopShell = {
  post: (message) => ipcRenderer.send(CHANNELS.rpc, message),
  onMessage: (listener) => listen(CHANNELS.rpc, listener),
  choosePaths: (kind) => ipcRenderer.invoke(CHANNELS.choosePaths, kind),
  pathOf: (file) => webUtils.getPathForFile(file as File),
  printToPdf: () => ipcRenderer.invoke(CHANNELS.printToPdf),
  onCommand: (listener) => listen(CHANNELS.command, listener),
  onOpenPaths(listener) {
    listen(CHANNELS.openPaths, listener);
    ipcRenderer.send(CHANNELS.listening);
  },
};

contextBridge.exposeInMainWorld('drumline', shell);
