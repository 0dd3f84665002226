import { spawn } from 'node:child_process';

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Lets another program stand in for this one: it gets this one's signals, and this one ends as it does. */
export function handOver(command, args, options) {
  const child = spawn(command, args, { stdio: 'inherit', ...options });
  // On Windows the console gives Ctrl-C to the child too, and sending it any signal would kill it outright.
  const forward = (signal) => process.platform === 'win32' || child.kill(signal);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, forward);
  child.on('error', (error) => fail(`Cannot start ${command}: ${error.message}`));
  child.on('exit', (code, signal) => {
    process.exitCode = code ?? 1;
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
  });
}
