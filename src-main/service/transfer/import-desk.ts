// An import that a window follows: its files are read, looked at with whatever choices are made, and then applied.
import { resolve } from 'node:path';
import { InputError } from '../../../src-core/plant/problems';
import { emptyTables, type PlantTables } from '../../../src-core/plant/tables';
import { localDay, wallClock } from '../../../src-core/plant/time';
import type { RunningExchanger } from '../../exchange/exchanger';
import { lackedTables } from '../../exchange/merging/merge-tables';
import { withMappings } from '../../exchange/recognition/mappings';
import { filesToRead, loadSources, NOTHING_IN_FOLDER, type SourceFile } from '../../exchange/sources';
import type { ImportRequest, ImportState, Sources } from '../api';
import { addHomeMappings, readHomeMappings } from './home-mappings';
import { importLabel } from '../commands/importing';
import { isOnePlantFile, openAsNewPlant, openCopy, openPlantFile } from '../keeping/opening';
import { stopSearch } from '../planning/searching';
import { nameForSources, UNNAMED } from '../plant-paths';
import type { Session } from '../session';
import { showFileAgain } from '../keeping/showing';

interface Job {
  exchanger: RunningExchanger;
  files: string[];
  /** What the exchanger compares with: the open plant's tables, or null for a new plant. */
  base?: PlantTables | null;
  /** The exchanger does one thing at a time. */
  last: Promise<unknown>;
}

async function sourceFiles(sources: Sources): Promise<SourceFile[]> {
  if ('paths' in sources) return loadSources(sources.paths);
  const { loose = [], inFolder } = Object.groupBy(sources.files, ({ folder }) => (folder ? 'inFolder' : 'loose'));
  const files = [...loose, ...filesToRead(inFolder ?? [])];
  if (files.length === 0) throw new InputError(NOTHING_IN_FOLDER);
  return files.map(({ name, base64 }) => ({ name, bytes: Buffer.from(base64, 'base64') }));
}

const holdsWholePlant = ({ draft }: ImportState): boolean =>
  lackedTables(new Set(draft.tables.map(({ table }) => table))).length === 0;

export class ImportDesk {
  private job?: Job;

  constructor(private readonly session: Session) {}

  /** Files that leave nothing to decide become a new plant at once. */
  async open(sources: Sources): Promise<null> {
    const { session } = this;
    const names = 'paths' in sources ? sources.paths : sources.files.map(({ name, folder }) => (folder ? '' : name));
    if (isOnePlantFile(names)) {
      this.cancel();
      // A browser does not tell where a file is, so the app works on a copy.
      return session.inTurn(() =>
        'paths' in sources
          ? openPlantFile(session, resolve(names[0]))
          : openCopy(session, names[0], Buffer.from(sources.files[0].base64, 'base64')),
      );
    }
    const { plant, readOnly } = session.state;
    const name = nameForSources(sources);
    const mayUpdate = plant !== null && readOnly === null;
    return this.start(sources, async (job) => {
      const into = mayUpdate && plant.name === name && name !== UNNAMED ? 'open' : 'new';
      const state = await this.examine(job, { into, name, choices: {} });
      const { problems, warnings } = state.draft;
      if (into === 'new' && !state.namesake && problems.length + warnings.length === 0) return this.finish(job, state);
      const isPart = into === 'new' && mayUpdate && !holdsWholePlant(state);
      this.present(job, isPart ? await this.examine(job, { ...state, into: 'open' }) : state);
    });
  }

  begin(sources: Sources): Promise<null> {
    this.session.editable();
    return this.start(sources, async (job) =>
      this.present(job, await this.examine(job, { into: 'open', name: nameForSources(sources), choices: {} })),
    );
  }

  choose(request: ImportRequest): Promise<null> {
    return this.inJob(async (job) => this.present(job, await this.examine(job, request)));
  }

  apply(name: string): Promise<null> {
    return this.inJob((job) => this.finish(job, { ...this.session.state.importing!, name }));
  }

  cancel(): void {
    this.job?.exchanger.end();
    if (this.job) this.session.change({ importing: null, work: null });
    this.job = undefined;
  }

  private async start(sources: Sources, then: (job: Job) => Promise<void>): Promise<null> {
    this.cancel();
    const exchanger = this.session.host.startExchanger((share) => this.report(job, 'Reading the files', share));
    const job: Job = (this.job = { exchanger, files: [], last: Promise.resolve() });
    try {
      return await this.inJob(async () => {
        const files = await sourceFiles(sources);
        job.files = files.map(({ name }) => name);
        await exchanger.calls.setSources(files);
        await then(job);
      });
    } catch (error) {
      if (this.job === job) this.cancel();
      throw error;
    }
  }

  /** Work on a job that has been cancelled meanwhile ends quietly. */
  private async inJob(work: (job: Job) => Promise<void>): Promise<null> {
    const { job } = this;
    if (!job) throw new InputError('There is no import to go on with. Choose the files again.');
    const turn = job.last.then(async () => {
      this.report(job, 'Reading the files', 0);
      await work(job);
    });
    job.last = turn.catch(() => {});
    try {
      await turn;
    } catch (error) {
      if (this.job === job) throw error;
    } finally {
      if (this.job === job) this.session.change({ work: null });
    }
    return null;
  }

  private report(job: Job, activity: string, share: number | null): void {
    if (this.job === job) this.session.change({ work: { activity, share } });
  }

  private present(job: Job, importing: ImportState): void {
    if (this.job === job) this.session.change({ importing });
  }

  private async examine(job: Job, { into, name, choices }: ImportRequest): Promise<ImportState> {
    const { session } = this;
    const target = into === 'open' ? session.editable() : undefined;
    const base = target?.plant.tables ?? null;
    if (base !== job.base) {
      const mappings = withMappings(target?.file.readMappings() ?? [], await readHomeMappings(session.host.home));
      await job.exchanger.calls.setTarget({ today: localDay(session.host.now()), base: base ?? undefined, mappings });
      job.base = base;
    }
    const namesake = session.state.recent.find((plant) => plant.name === name && name !== UNNAMED) ?? null;
    return { into, name, choices, files: job.files, namesake, draft: await job.exchanger.calls.examine(choices) };
  }

  private async finish(job: Job, state: ImportState): Promise<void> {
    const { session } = this;
    this.report(job, 'Saving the plant', null);
    const { tables, warnings, mappings: read } = await job.exchanger.calls.result();
    // Only what someone has looked at is worth remembering.
    const mappings = session.state.importing ? read : [];
    const isDone = await session.inTurn(async () => {
      if (this.job !== job) return true;
      if (state.into === 'new') {
        await openAsNewPlant(session, state.name, { tables: { ...emptyTables(), ...tables }, warnings, mappings });
        return true;
      }
      const { plant, book, file } = session.editable();
      if (plant.tables !== job.base) return false;
      await stopSearch(session);
      session.backUp('Before import');
      book.change({
        label: importLabel(job.files),
        at: wallClock(session.host.now()),
        tables: { ...plant.tables, ...tables },
        mappings: withMappings(mappings, file.readMappings()),
      });
      showFileAgain(session, warnings, session.entered !== null);
      return true;
    });
    if (!isDone) {
      this.present(job, await this.examine(job, state));
      throw new InputError('The plant has changed since this preview was made. Look it over again, and then import.');
    }
    if (mappings.length > 0) await addHomeMappings(session.host.home, mappings);
    if (this.job === job) this.cancel();
  }
}
