/** The IPC channels between the main process and the preload script. */
export const CHANNELS = {
  rpc: 'drumline:rpc',
  choosePaths: 'drumline:choose-paths',
  printToPdf: 'drumline:print-to-pdf',
  command: 'drumline:command',
  openPaths: 'drumline:open-paths',
  /** The window can now take paths to open. */
  listening: 'drumline:listening',
} as const;
