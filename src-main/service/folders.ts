import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

// This file lies two folders below the app's root, both in the source and once it is built.
const ROOT = join(import.meta.dirname, '..', '..');

export const RESOURCES_FOLDER = join(ROOT, 'resources');
export const RENDERER_FOLDER = join(ROOT, 'out', 'renderer');
export const PRELOAD_FILE = join(ROOT, 'out', 'preload', 'preload.cjs');

/** Holds every plant and setting that the app writes of its own accord. */
export const homeFolder = (): string => resolve(process.env.DRUMLINE_HOME || join(homedir(), 'Drumline'));
