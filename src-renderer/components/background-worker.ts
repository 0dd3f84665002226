// The worker's side of `backgroundWork`.
import { InputError } from '../../src-core/plant/problems';

/** By kind. `onProgress` gets the share that is done. */
export type Chores = Record<string, (request: never, onProgress: (share: number) => void) => unknown>;
export type RequestOf<Chore> = Chore extends (request: infer Request, ...rest: never[]) => unknown ? Request : never;
export type ResultOf<Chore> = Chore extends (...given: never[]) => infer Result ? Awaited<Result> : never;
export type Report = { progress: number } | { result: unknown } | { problem: string };

const report = (message: Report): void => postMessage(message);

export function serveChores(chores: Chores): void {
  async function serve({ kind, request }: { kind: string; request: never }): Promise<void> {
    try {
      report({ result: await chores[kind](request, (progress) => report({ progress })) });
    } catch (error) {
      if (error instanceof InputError) report({ problem: error.message });
      else reportError(error);
    }
  }
  addEventListener('message', ({ data }: MessageEvent<Parameters<typeof serve>[0]>) => void serve(data));
}
