import { dispatchHtml } from '../../src-core/dispatch/dispatch-html';
import {
  defaultDispatchDay,
  dispatchLists,
  type DispatchList,
  type DispatchRow,
} from '../../src-core/dispatch/dispatch-lists';
import { buildPlant } from '../../src-core/plant/build-plant';
import { InputError } from '../../src-core/plant/problems';
import type { CellKind } from '../../src-core/plant/tables';
import { wallClock } from '../../src-core/plant/time';
import { DEFAULT_SETTINGS, type Method } from '../../src-core/schedule/settings';
import type { Engine } from '../engine/engine';
import { writeAtomically } from '../exchange/write-atomically';
import type { LoadedPlant } from './any-plant';
import { hasExtension } from './plant-paths';
import { solvePlant } from './scheduling';

export interface DispatchChoice {
  day?: string;
  machine?: string;
  /** Left out: the saved plan if it is current, otherwise `edd`. */
  method?: Method;
}

export interface Dispatch {
  day: string;
  plan: { method: Method; saved: boolean };
  machines: DispatchList[];
}

export async function dispatchPlant(engine: Engine, loaded: LoadedPlant, choice: DispatchChoice): Promise<Dispatch> {
  const plant = buildPlant(loaded.tables, loaded.today);
  const { machine, method } = choice;
  if (machine !== undefined && !plant.machines.some(({ id }) => id === machine)) {
    throw new InputError(`The machines table has no machine "${machine}".`);
  }
  const saved = method ? undefined : loaded.current;
  const schedule =
    saved ?? (await solvePlant(engine, loaded, { ...DEFAULT_SETTINGS, method: method ?? 'edd' })).schedule;
  const day = choice.day ?? defaultDispatchDay(plant, schedule, loaded.today);
  return {
    day,
    plan: { method: schedule.method, saved: saved !== undefined },
    machines: dispatchLists(plant, schedule, day, machine),
  };
}

const COLUMNS: { header: string; kind: CellKind; cell(row: DispatchRow): string | number | null }[] = [
  { header: 'Job', kind: 'code', cell: (row) => row.job },
  { header: 'Order', kind: 'code', cell: (row) => row.order },
  { header: 'Customer', kind: 'text', cell: (row) => row.customer },
  { header: 'Due', kind: 'moment', cell: (row) => row.due },
  { header: 'Item', kind: 'code', cell: (row) => row.item },
  { header: 'Step', kind: 'number', cell: (row) => row.step },
  { header: 'Quantity', kind: 'number', cell: (row) => row.quantity },
  { header: 'Aid', kind: 'code', cell: (row) => row.aid },
  { header: 'Setup min', kind: 'minutes', cell: (row) => row.setupMinutes },
  { header: 'Setup start', kind: 'moment', cell: (row) => row.setupStart },
  { header: 'Start', kind: 'moment', cell: (row) => row.start },
  { header: 'End', kind: 'moment', cell: (row) => row.end },
  { header: 'Next machine', kind: 'code', cell: (row) => row.nextMachine },
];

/** One sheet for all machines, so that it can be filtered and sorted. */
async function dispatchWorkbook({ day, machines }: Dispatch): Promise<Uint8Array> {
  const { sheetsToWorkbook } = await import('../exchange/write-sheets');
  const rows = machines.flatMap(({ machine, rows }) =>
    rows.map((row) => [machine, ...COLUMNS.map(({ cell }) => cell(row))]),
  );
  return sheetsToWorkbook([{ name: day, columns: [{ header: 'Machine', kind: 'code' }, ...COLUMNS], rows }]);
}

/** A workbook if `path` ends in .xlsx, otherwise a page to print. */
export async function writeDispatch(path: string, dispatch: Dispatch, plantName: string): Promise<void> {
  const bytes = hasExtension(path, '.xlsx')
    ? await dispatchWorkbook(dispatch)
    : Buffer.from(dispatchHtml(dispatch.machines, { plantName, at: wallClock() }));
  await writeAtomically(path, bytes);
}
