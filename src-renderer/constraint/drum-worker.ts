// Runs drum-buffer-rope off the window's thread.
import { analyse, type DrumRequest } from '../../src-core/dbr/analyse';
import { tryBuffers } from '../../src-core/dbr/buffer-trials';
import { InputError } from '../../src-core/plant/problems';

const report = (message: DrumReport<unknown>): void => postMessage(message);

const WORK = {
  analysis: analyse,
  trials: (request: DrumRequest) => tryBuffers(request, (progress) => report({ progress })),
};

export type DrumResults = { [Kind in keyof typeof WORK]: Awaited<ReturnType<(typeof WORK)[Kind]>> };
export type DrumReport<Result> = { progress: number } | { result: Result } | { problem: string };

addEventListener('message', ({ data }: MessageEvent<{ kind: keyof DrumResults; request: DrumRequest }>) => {
  WORK[data.kind](data.request).then(
    (result) => report({ result }),
    (error: unknown) => (error instanceof InputError ? report({ problem: error.message }) : reportError(error)),
  );
});
