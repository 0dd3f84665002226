import { Command } from 'commander';
import { wholeNumber } from './flags';
import { onInterrupt } from './interrupt';
import { printResult, type JsonFlag } from './output';
import { PLANT_HELP, withEngine } from './shared-steps';

function askedToEnd(): Promise<void> {
  return new Promise((resolve) => {
    onInterrupt(resolve);
    for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('serve the app to a browser on this computer')
    .argument('[plant]', PLANT_HELP)
    .option('--port <n>', 'the port (default: any that is free)', wholeNumber(0, 65535))
    .action((path: string | undefined, flags: JsonFlag & { port?: number }) =>
      withEngine(async (engine) => {
        const { serve } = await import('../web/serve');
        const { url, close } = await serve(engine, flags.port ?? 0, path);
        const ended = askedToEnd();
        printResult(flags, { url }, () => `Open ${url} in your browser. Ctrl-C ends Drumline.`);
        await ended;
        await close();
      }),
    );
}
