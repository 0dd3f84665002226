import { join } from 'node:path';
import { planStart } from '../../src-core/plant/build-plant';
import { moveDates } from '../../src-core/plant/move-dates';
import { InputError } from '../../src-core/plant/problems';
import type { PlantTables } from '../../src-core/plant/tables';
import { DAY, startOf } from '../../src-core/plant/time';
import type { Sample } from '../service/api';
import { loadSources, readPlant } from './read-plant';

/** Each is a folder of CSV files in resources/samples, whose plan starts on a Monday. */
export const SAMPLES: Sample[] = [
  {
    id: 'machine-shop',
    name: 'Machine shop',
    about:
      'Shafts, gears and housings that are turned, milled, hardened and ground, with shared fixtures and one furnace.',
    method: 'Optimised scheduling',
    screen: 'plan',
  },
  {
    id: 'assembler',
    name: 'Pump assembler',
    about:
      'Pumps and pump sets built from three levels of parts, with paint changeovers, a test bay and bought motors.',
    method: 'Order promising',
    screen: 'quote',
  },
  {
    id: 'kit-packer',
    name: 'Kit packer',
    about: 'Car kits that are bagged, boxed and cased for ships that will not wait.',
    method: 'Just-in-time assembly',
    screen: 'jit',
  },
  {
    id: 'goldratt',
    name: 'Press shop',
    about: 'Goldratt’s three products, with more orders for one press than its week holds.',
    method: 'Drum-buffer-rope',
    screen: 'constraint',
  },
  {
    id: 'tv-lines',
    name: 'TV assembly',
    about: 'Twelve models on five lines, where a line needs costly fixtures for each.',
    method: 'Machine allocation',
    screen: 'allocation',
  },
  {
    id: 'paint-line',
    name: 'Paint line',
    about: 'Doors and panels in six finishes that pile up before one paint booth, where every colour change costs.',
    method: 'Changeover control',
    screen: 'cycles',
  },
];

/** From Friday on, the next working day is next Monday. */
const DAYS_FROM_FRIDAY_TO_MONDAY = 3;

/** The sample, moved by whole weeks into the week of the next working day. */
export async function sampleTables(id: string, resourcesDir: string, today: string): Promise<PlantTables> {
  if (!SAMPLES.some((sample) => sample.id === id)) throw new InputError(`There is no sample plant "${id}".`);
  const { tables } = await readPlant(await loadSources([join(resourcesDir, 'samples', id)]), { today });
  const daysSinceStart = startOf(today) / DAY - Math.floor(planStart(tables, today) / DAY);
  return moveDates(tables, 7 * Math.floor((daysSinceStart + DAYS_FROM_FRIDAY_TO_MONDAY) / 7));
}
