import type { PlantFile } from '../../store/plant-file';

/** Where the tables and plan on screen are kept: in the plant file, or in the what-if that has been entered. */
export type PlantBook = Pick<
  PlantFile,
  'readTables' | 'change' | 'travel' | 'history' | 'savePlan' | 'readPlan' | 'saveSettings' | 'readSettings'
>;
