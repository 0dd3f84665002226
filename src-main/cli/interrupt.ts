// One Ctrl-C can arrive several times: from the terminal, and passed on by the launcher and by npm.
const ECHO_MILLISECONDS = 1000;
const EXIT_INTERRUPTED = 130;

/** From now on Ctrl-C calls `windDown`, and only a second one ends the program at once. */
export function onInterrupt(windDown: () => void): void {
  let firstAt: number | undefined;
  process.on('SIGINT', () => {
    if (firstAt === undefined) {
      firstAt = performance.now();
      windDown();
    } else if (performance.now() - firstAt > ECHO_MILLISECONDS) process.exit(EXIT_INTERRUPTED);
  });
}
