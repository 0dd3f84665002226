import { InputError } from '../../src-core/plant/problems';
import { DEFAULT_SETTINGS, type SolveSettings } from '../../src-core/schedule/settings';
import type { Engine } from '../engine/engine';
import { SAMPLES } from '../exchange/samples';
import type { PlantFile } from '../store/plant-file';
import type { AppState, OpenPlant, SearchState, ServiceEvents } from './api';

/** What a host gives the service. */
export interface Surroundings {
  engine: Engine;
  /** Where new plants and the list of recent ones go. */
  home: string;
  resources: string;
  now(): Date;
}

export function idleSearch(settings: SolveSettings = DEFAULT_SETTINGS): SearchState {
  return { running: false, settings, curve: [], seconds: 0, ending: null, problems: [] };
}

/** What the service's features share: the state that every window shows, and the open plant's file. */
export class Session {
  state: AppState = {
    samples: SAMPLES.map(({ id, name, about }) => ({ id, name, about })),
    recent: [],
    plant: null,
    schedule: null,
    search: idleSearch(),
    published: null,
  };
  file: PlantFile | null = null;
  /** Settles once the last search has ended and its plan is saved. */
  searchEnded: Promise<void> = Promise.resolve();

  private readonly listeners = new Set<ServiceEvents['changed']>();
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(readonly host: Surroundings) {}

  change(change: Partial<AppState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener(change);
  }

  /** Returns the function that ends the subscription. */
  subscribe(listener: ServiceEvents['changed']): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Requests take effect one at a time, in the order they came, so none sees another half done. */
  inTurn<Value>(work: () => Value | Promise<Value>): Promise<Value> {
    const turn = this.lastTurn.then(work);
    this.lastTurn = turn.catch(() => {});
    return turn;
  }

  opened(): { plant: OpenPlant; file: PlantFile } {
    if (!this.state.plant || !this.file) throw new InputError('Open a plant first.');
    return { plant: this.state.plant, file: this.file };
  }
}
