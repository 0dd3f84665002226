// As much of Electron as the shell uses. The engine is a real process; windows, menus and dialogs only take notes.
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { vi } from 'vitest';

export function standInElectron({ isFirstInstance = true, isPackaged = false } = {}) {
  const ready = Promise.withResolvers();
  const seen = { windows: [], engines: [], schemes: {}, menu: [] };
  const handlers = {};
  let isReady = false;
  const onceReady =
    (work) =>
    (...args) => {
      if (!isReady) throw new Error('Electron is not ready yet.');
      return work(...args);
    };

  class BrowserWindow extends EventEmitter {
    constructor(options) {
      super();
      onceReady(() => seen.windows.push(this))();
      this.options = options;
      this.ipcRenderer = new EventEmitter();
      this.webContents = Object.assign(new EventEmitter(), {
        session: Object.assign(new EventEmitter(), {
          setPermissionRequestHandler: vi.fn(),
          setPermissionCheckHandler: vi.fn(),
        }),
        // As in Electron, there is no answer before a page is loaded.
        debugger: { attach() {}, sendCommand: vi.fn(() => new Promise(() => {})) },
        sendInputEvent: vi.fn(),
        undo: vi.fn(),
        setWindowOpenHandler: vi.fn(),
        printToPDF: vi.fn(async () => Buffer.from('%PDF-1.4')),
        getURL: () => this.url,
        send: (channel, value) => this.ipcRenderer.emit(channel, { sender: this.ipcRenderer }, structuredClone(value)),
      });
    }

    isDestroyed = () => false;
    isMinimized = () => false;
    focus = vi.fn();
    reload = vi.fn();
    loadURL = async (url) => void (this.url = url);

    /** Runs the built preload script with what a sandbox offers, and returns the page's `window`. */
    runPreload(from = {}) {
      const event = { sender: this.webContents, senderFrame: { url: this.url, parent: null }, ...from };
      const page = {};
      const inRenderer = {
        contextBridge: { exposeInMainWorld: (name, api) => (page[name] = api) },
        webUtils: { getPathForFile: (file) => `/dropped/${file.name}` },
        ipcRenderer: {
          on: (channel, listener) => this.ipcRenderer.on(channel, listener),
          send: (channel, value) => electron.ipcMain.emit(channel, event, structuredClone(value)),
          invoke: (channel, value) => handlers[channel](event, value),
        },
      };
      function require(name) {
        if (name !== 'electron') throw new Error(`A sandboxed preload script cannot load ${name}.`);
        return inRenderer;
      }
      runInNewContext(readFileSync(this.options.webPreferences.preload, 'utf8'), { require });
      return page;
    }
  }

  function forkUtility(path) {
    const execArgv = ['--import', new URL('parent-port.js', import.meta.url).href];
    const child = fork(path, { execArgv, serialization: 'advanced' });
    seen.engines.push(child);
    return Object.assign(child, { postMessage: (message) => child.send(message) });
  }

  const electron = {
    app: Object.assign(new EventEmitter(), {
      isPackaged,
      whenReady: () => ready.promise,
      requestSingleInstanceLock: vi.fn(() => isFirstInstance),
      getLocaleCountryCode: vi.fn(() => 'KR'),
      getSystemLocale: onceReady(() => 'de-CH'),
      setAppUserModelId: vi.fn(),
      getPath: (name) => `/${name}`,
      setPath: (_name, folder) => void statSync(folder),
      quit: vi.fn(),
      exit: vi.fn(),
    }),
    BrowserWindow,
    ipcMain: Object.assign(new EventEmitter(), { handle: (channel, handler) => (handlers[channel] = handler) }),
    dialog: { showOpenDialog: vi.fn(), showErrorBox: vi.fn(), showMessageBox: async () => ({ response: 0 }) },
    screen: { getPrimaryDisplay: onceReady(() => ({ workAreaSize: { width: 1366, height: 728 } })) },
    shell: { openPath: vi.fn() },
    Menu: { buildFromTemplate: (template) => template, setApplicationMenu: onceReady((menu) => (seen.menu = menu)) },
    protocol: {
      registerSchemesAsPrivileged() {
        if (isReady) throw new Error('Schemes must be registered before Electron is ready.');
      },
      handle: onceReady((scheme, handler) => (seen.schemes[scheme] = handler)),
    },
    utilityProcess: { fork: onceReady(forkUtility) },
  };

  function becomeReady() {
    isReady = true;
    ready.resolve();
  }
  return { electron, seen, becomeReady };
}
