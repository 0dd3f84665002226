// What the desktop app's preload script offers the window as `window.drumline`. A browser has none.

export type MenuCommand =
  | 'new'
  | 'open'
  | 'open-folder'
  | 'import'
  | 'backups'
  | 'close'
  | 'print'
  | 'save-pdf'
  | 'find'
  | 'template'
  | 'export'
  | 'optimise'
  | 'stop';

export interface DesktopShell {
  /** Carries the service's birpc messages. */
  post(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
  /** The system's open dialog; no paths if it is cancelled. */
  choosePaths(kind: 'files' | 'folder'): Promise<string[]>;
  /** The path of a dropped `File`. */
  pathOf(file: unknown): string;
  /** The window as it would be printed, as a PDF file in base64. */
  printToPdf(): Promise<string>;
  onCommand(listener: (command: MenuCommand) => void): void;
  /** A recent file of the menu, or a file that the system hands to the app: the window opens it and shows any problems. */
  onOpenPaths(listener: (paths: string[]) => void): void;
}
