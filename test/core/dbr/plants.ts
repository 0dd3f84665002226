import { join } from 'node:path';
import { analyse } from '../../../src-core/dbr/analyse';
import { scheduleByDrum } from '../../../src-core/dbr/by-drum';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { DEFAULT_DRUM } from '../../../src-core/schedule/settings';
import { loadSources, readPlant } from '../../../src-main/exchange/read-plant';
import { TODAY } from '../../support/tables';

const SAMPLE = join(import.meta.dirname, '..', '..', '..', 'resources', 'samples', 'goldratt');

export const goldratt = async () => (await readPlant(await loadSources([SAMPLE]), { today: TODAY })).tables;

export const analysed = (tables, settings = {}, published = undefined) =>
  analyse({ tables, today: TODAY, settings: { ...DEFAULT_DRUM, ...settings }, published });

export const byDrum = (tables, settings = {}, earlier = undefined, splitLots = true) =>
  scheduleByDrum(
    buildPlant(tables, TODAY),
    { goal: 'due-dates', splitLots, drum: { ...DEFAULT_DRUM, ...settings } },
    earlier,
  );

/** With those cells changed in the rows that `isChosen` picks. */
export const edited = (tables, name, isChosen, cells) => ({
  ...tables,
  [name]: tables[name].map((row) => (isChosen(row) ? { ...row, ...cells } : row)),
});
