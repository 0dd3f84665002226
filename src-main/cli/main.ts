// The `drumline` command. Each subcommand loads what it needs only when it runs.
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { describeProblem } from '../../src-core/plant/problems';
import { messageOf, problemsOf } from '../service/outcome';
import { allocateCommand } from './allocate-command';
import { cyclesCommand } from './cycles-command';
import { dbrCommand } from './dbr-command';
import { dispatchCommand } from './dispatch-command';
import { experimentCommand } from './experiment-command';
import { exportCommand } from './export-command';
import { importCommand } from './import-command';
import { note } from './output';
import { quoteCommand } from './quote-command';
import { addReadingFlags, hintsFor } from './reading-flags';
import { replanCommand } from './replan-command';
import { scheduleCommand } from './schedule-command';
import { serveCommand } from './serve-command';
import { simulateCommand } from './simulate-command';

const EXIT_FAULT = 1;
const EXIT_BAD_INPUT = 2;

/** Says what went wrong, and returns the exit code. */
function report(error: unknown): number {
  // Commander has already printed its message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  const problems = problemsOf(error);
  for (const line of problems?.map(describeProblem) ?? [messageOf(error)]) note(`error: ${line}`);
  for (const hint of hintsFor(problems ?? [])) note(`hint: ${hint}`);
  return problems ? EXIT_BAD_INPUT : EXIT_FAULT;
}

const program = new Command('drumline')
  .description('A production scheduler for make-to-order plants.')
  .version(version)
  .exitOverride();
const readers = [
  scheduleCommand,
  importCommand,
  exportCommand,
  dispatchCommand,
  simulateCommand,
  quoteCommand,
  dbrCommand,
  allocateCommand,
  cyclesCommand,
].map((make) => addReadingFlags(make()));
for (const command of [...readers, replanCommand(), serveCommand()]) {
  command.option('--json', 'print the result alone, as JSON');
  program.addCommand(command.copyInheritedSettings(program));
}
program.addCommand(experimentCommand(program));

// A reader that has seen enough, such as `head`, closes the pipe.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exit(stream === process.stdout ? report(error) : EXIT_FAULT);
  });
}
process.on('uncaughtException', (error) => process.exit(report(error)));

// Not `process.exit`, which would cut a large result short on a pipe.
program.parseAsync().catch((error: unknown) => (process.exitCode = report(error)));
