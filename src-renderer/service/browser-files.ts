// A browser knows no paths, so files travel to and from the service by their content.
import type { FileContent } from '../../src-main/service/api';

/** What is taken from a folder. */
const PLANT_FILE = /\.(xlsx|xlsm|xlsb|xls|ods|csv|tsv)$/i;
/** A file of a dropped folder does not know that folder itself. */
const droppedFolders = new WeakMap<File, string>();

export function readContent(file: File): Promise<FileContent> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    const folder = droppedFolders.get(file) ?? file.webkitRelativePath.split('/').at(-2);
    reader.onload = () => resolve({ name: file.name, folder, base64: (reader.result as string).split(',')[1] ?? '' });
    reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
    reader.readAsDataURL(file);
  });
}

/** The browser's open dialog; null if it is cancelled. */
export function chooseFiles(kind: 'files' | 'folder'): Promise<File[] | null> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    multiple: true,
    webkitdirectory: kind === 'folder',
  });
  const isDirectlyInFolder = (file: File): boolean => file.webkitRelativePath.split('/').length === 2;
  return new Promise((resolve) => {
    input.oncancel = () => resolve(null);
    input.onchange = () =>
      resolve(
        [...input.files!].filter(
          (file) => kind === 'files' || (isDirectlyInFolder(file) && PLANT_FILE.test(file.name)),
        ),
      );
    input.click();
  });
}

async function filesInFolder(folder: FileSystemDirectoryEntry): Promise<File[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) break;
    entries.push(...batch);
  }
  const files = await Promise.all(
    entries
      .filter((entry): entry is FileSystemFileEntry => entry.isFile && PLANT_FILE.test(entry.name))
      .map((entry) => new Promise<File>((resolve, reject) => entry.file(resolve, reject))),
  );
  for (const file of files) droppedFolders.set(file, folder.name);
  return files;
}

/** Call it during the drop event: the browser empties the transfer afterwards. */
export async function droppedFiles(transfer: DataTransfer): Promise<File[]> {
  const groups = [...transfer.items].map(async (item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesInFolder(entry as FileSystemDirectoryEntry) : (item.getAsFile() ?? []);
  });
  return (await Promise.all(groups)).flat();
}

export function download({ name, base64 }: FileContent): void {
  const href = URL.createObjectURL(new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // The download reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
