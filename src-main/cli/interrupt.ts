// One Ctrl-C can arrive several times: from the terminal, and passed on by the launcher and by npm.
const ECHO_MILLISECONDS = 1000;
const EXIT_INTERRUPTED = 130;

/** Ctrl-C calls `windDown`; a second one ends the program at once. Returns the function that undoes this. */
export function onInterrupt(windDown: () => void): () => void {
  let firstAt: number | undefined;
  function listener(): void {
    if (firstAt === undefined) {
      firstAt = performance.now();
      windDown();
    } else if (performance.now() - firstAt > ECHO_MILLISECONDS) process.exit(EXIT_INTERRUPTED);
  }
  process.on('SIGINT', listener);
  return () => {
    // An echo that is still on its way must not cut the result short.
    if (firstAt === undefined) process.off('SIGINT', listener);
  };
}
