// Workbooks that a window offers to save.
import type { FileContent } from './api';
import type { Session } from './session';

const workbook = (name: string, bytes: Uint8Array): FileContent => ({
  name: `${name}.xlsx`,
  base64: Buffer.from(bytes).toString('base64'),
});

export async function template(): Promise<FileContent> {
  const { templateWorkbook } = await import('../exchange/write-plant');
  return workbook('Drumline template', await templateWorkbook());
}

export async function exportOpenPlant(session: Session): Promise<FileContent> {
  const { name, tables } = session.opened().plant;
  const { plantToWorkbook } = await import('../exchange/write-plant');
  return workbook(name, await plantToWorkbook(tables));
}
