// Files that a window offers to save.
import { InputError } from '../../../src-core/plant/problems';
import type { ExportFormat, Grid } from '../../../src-core/reports/grid';
import type { Exported } from '../../exchange/exchanger';
import type { FileContent } from '../api';
import { portableName } from '../plant-paths';
import type { Session } from '../session';

async function written(session: Session, name: string, exported: Exported, format: ExportFormat): Promise<FileContent> {
  const report = (share: number): void => session.change({ work: { activity: 'Writing the file', share } });
  const exchanger = session.host.startExchanger(report);
  try {
    const file = await exchanger.calls.write(portableName(name, 120), exported, format);
    return { name: file.name, base64: Buffer.from(file.bytes).toString('base64') };
  } finally {
    exchanger.end();
    session.change({ work: null });
  }
}

export const template = (session: Session): Promise<FileContent> =>
  written(session, 'Drumline template', { kind: 'template' }, 'xlsx');

/** What comes out of a what-if says so. */
function nameOnScreen(session: Session): string {
  const { plant, shelf } = session.opened();
  return session.entered ? `${plant.name} (what if ${shelf.find(session.entered.id).name})` : plant.name;
}

export async function exportPlant(session: Session, format: ExportFormat): Promise<FileContent> {
  const { tables } = session.opened().plant;
  return written(session, nameOnScreen(session), { kind: 'plant', tables }, format);
}

export async function exportSchedule(session: Session, format: ExportFormat): Promise<FileContent> {
  const [{ tables, today }, { schedule }] = [session.opened().plant, session.state];
  if (!schedule) throw new InputError('There is no plan to export yet.');
  return written(session, `${nameOnScreen(session)} schedule`, { kind: 'schedule', tables, today, schedule }, format);
}

export const exportGrid = (session: Session, name: string, grid: Grid, format: ExportFormat): Promise<FileContent> =>
  written(session, name, { kind: 'grid', grid }, format);

export const exportGrids = (session: Session, name: string, grids: Grid[]): Promise<FileContent> =>
  written(session, name, { kind: 'grids', grids }, 'xlsx');
